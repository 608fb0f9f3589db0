#pragma once

#include "app/gui/widgets/look.hpp"

#include <QDialog>
#include <QPushButton>

namespace lcmqa::gui {

/// What a running test asks. Accepted, it has been answered or skipped. Rejected, it stops the test.
template <typename Answer>
class Question : public QDialog {
public:
    /// It gets the answer, and before that whatever has been found so far, which counts even if the test is stopped.
    std::function<void(const Answer&)> answered = [](const Answer&) {};
    using AnswerType = Answer;

protected:
    Question(const QString& question, QWidget* page) : QDialog(page) {
        setObjectName("question_dialog");
        setWindowTitle(Say::tr("The test asks"));
        setMinimumWidth(620);
        auto* stop = button("stop_test", Say::tr("Stop the test (Esc)"));
        auto* skip = button("skip", Say::tr("Leave for &review"));
        connect(stop, &QPushButton::clicked, this, &QDialog::reject);
        connect(skip, &QPushButton::clicked, this, [this] {
            if (holds_untaken_input())
                return object(Say::tr("What you have entered would be lost. Record it, or take it back first."));
            accept();
        });
        stop->setAutoDefault(false);
        skip->setAutoDefault(false);
        buttons_ = across({stop, skip, {}});
        rows_ = down({paragraph("question", question), problem_, buttons_});
        rows_->setContentsMargins(16, 14, 16, 14);
        setLayout(rows_);
        problem_->hide();
    }

    virtual bool holds_untaken_input() const { return false; }

    void add_field(QWidget* field) {
        rows_->insertWidget(1, field, 1);
        field->setFocus();
    }

    /// If the action throws, the question stays and shows the cause.
    QPushButton* add_answer(const QString& name, const QString& words, const std::function<void()>& action) {
        auto* made = button(name, words);
        made->setAutoDefault(false);
        connect(made, &QPushButton::clicked, this, [this, action] { attempt(action); });
        buttons_->addWidget(made);
        return made;
    }

    void attempt(const std::function<void()>& action) {
        try {
            problem_->hide();
            action();
        } catch (const std::exception& error) {
            object(message(text::message_of(error)));
        }
    }

    void reply(const Answer& given) {
        answered(given);
        accept();
    }

    void object(const QString& words) {
        problem_->setText(words);
        problem_->show();
    }

private:
    QBoxLayout* rows_;
    QBoxLayout* buttons_;
    QLabel* problem_ = paragraph("problem");
};

}  // namespace lcmqa::gui
