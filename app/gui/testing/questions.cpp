#include "app/gui/testing/questions.hpp"

#include "app/gui/testing/checklist_question.hpp"
#include "app/gui/unit/defect_fields.hpp"
#include "app/station/lots/rulings.hpp"

#include <QKeyEvent>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTreeWidget>
#include <condition_variable>
#include <mutex>

namespace lcmqa::gui {
namespace {

class ValueQuestion : public Question<text::Quantity> {
public:
    ValueQuestion(const Message& question, const station::PlausibleReading& plausible, QWidget* page)
        : Question(message(question), page) {
        const recipes::Unit unit = plausible.unit;
        const QString symbol = to_qt(text::name_of(unit));
        auto* value = named<QLineEdit>("value");
        value->setPlaceholderText(Say::tr("The reading, in %1").arg(symbol));
        add_field(value);
        add_answer("answer", Say::tr("Record in %1 (Enter)").arg(symbol), [this, value, unit, plausible] {
            value->selectAll();
            // No reading but a resistance has six digits, and nobody types one with zeros in front.
            const QRegularExpression like_a_serial(unit == recipes::Unit::ohm ? "^0\\d" : "^(0\\d|\\d{6})");
            if (like_a_serial.match(value->text().trimmed()).hasMatch())
                refuse(Say::tr("That looks like a scanned serial. Type the reading."));
            reply(plausible.read(value->text().toStdString()));
        })->setDefault(true);
    }
};

class CountQuestion : public Question<int> {
public:
    CountQuestion(const Message& question, QWidget* page) : Question(message(question), page) {
        auto* count = named<QLineEdit>("count");
        add_field(count);
        add_answer("answer", Say::tr("Record (Enter)"), [this, count] {
            count->selectAll();
            const auto number = text::parse_integer(text::half_width(count->text().trimmed().toStdString()));
            if (!(number >= 0 && number <= 1000))
                refuse(Say::tr("Type a whole number."));
            reply(static_cast<int>(*number));
        })->setDefault(true);
    }
};

/// Neither answer is the default, so that Enter alone confirms nothing. Nor does a bare letter, which a scan may hold.
class YesOrNoQuestion : public Question<bool> {
public:
    YesOrNoQuestion(const Message& question, QWidget* page) : Question(message(question), page) {
        add_answer("yes", Say::tr("Yes (Alt+Y)"), [this] { reply(true); })->setShortcut(Qt::ALT | Qt::Key_Y);
        add_answer("no", Say::tr("No (Alt+N)"), [this] { reply(false); })->setShortcut(Qt::ALT | Qt::Key_N);
        setFocus();
    }
};

class DefectsQuestion : public Question<station::MarksAnswer> {
public:
    DefectsQuestion(const recipes::Module& module, QWidget* page)
        : Question(Say::tr("Measure each mark with the loupe, and press Enter. After the last one, press Enter again."),
                   page) {
        auto* fields = new DefectFields(module.panel);
        fields_ = fields;
        QTreeWidget* given = table("given", {Say::tr("Marks given")}, 0);
        add_field(holder_of(across({fields, {given, 1}})));
        fields->setFocus();
        setMinimumWidth(900);
        add_answer("take_back", Say::tr("&Take the last one back"), [this, given] {
            if (defects_.empty())
                return;
            defects_.pop_back();
            answered({defects_});
            delete given->takeTopLevelItem(static_cast<int>(defects_.size()));
        });
        add_answer("answer", Say::tr("Record (Enter)"), [this, fields, given, module] {
            if (fields->is_blank() && !defects_.empty())
                return reply({defects_, true});
            add_row(given, {message(describe(defects_.emplace_back(station::checked_mark(fields->defect(), module))))});
            answered({defects_});
            fields->clear();
            fields->setFocus();
        })->setDefault(true);
    }

protected:
    bool holds_untaken_input() const override { return !fields_->is_blank(); }

private:
    DefectFields* fields_;
    std::vector<inspection::Defect> defects_;
};

}  // namespace

void TestDesk::withdraw_question() {
    if (question_ && question_->isVisible())
        question_->accept();
}

void OperatorAtWindow::post(const std::function<void()>& action) {
    QMetaObject::invokeMethod(&desk_, action, Qt::QueuedConnection);
}

template <typename Dialog, typename... Details>
auto OperatorAtWindow::ask(Details... details) {
    // Shared, because a stopped test does not wait for its dialog.
    struct Reply {
        std::mutex mutex;
        std::condition_variable_any arrived;
        bool given = false;
        std::optional<typename Dialog::AnswerType> answer;
    };
    const auto reply = std::make_shared<Reply>();

    post([desk = &desk_, stop = stop_, reply, details...] {
        if (stop.stop_requested())
            return;
        auto* dialog = new Dialog(details..., desk->page_);
        QObject::connect(dialog, &QDialog::finished, desk, [desk, dialog, reply](int result) {
            if (result == QDialog::Rejected)
                desk->stop_asked();
            const std::scoped_lock lock(reply->mutex);
            reply->given = true;

            reply->arrived.notify_one();
            dialog->deleteLater();
        });
        dialog->answered = [reply](const typename Dialog::AnswerType& answer) {
            const std::scoped_lock lock(reply->mutex);
            reply->answer = answer;
        };
        desk->question_ = dialog;
        dialog->show();
        dialog->activateWindow();
    });

    std::unique_lock lock(reply->mutex);
    reply->arrived.wait(lock, stop_, [&] { return reply->given; });
    return reply->answer;
}

void OperatorAtWindow::step_started(const recipes::RuleHeading& heading) {
    post([desk = &desk_, name = heading.name] { desk->step_started(message(name)); });
}

void OperatorAtWindow::step_finished(const inspection::StepResult& step) {
    post([desk = &desk_, step] { desk->step_finished(step); });
}

void OperatorAtWindow::saw(const inspection::Frame& frame) {
    if (takes_frames)
        return takes_frames(frame);
    post([desk = &desk_, preview = preview_of(frame), source = source_of(frame)] { desk->saw(preview, source); });
}

void OperatorAtWindow::instruct(const Message& words) {
    post([desk = &desk_, words] { desk->instructed(message(words)); });
}

station::ChecklistAnswer OperatorAtWindow::ask_checklist(std::span<const recipes::ChecklistItem> items,
                                                         std::size_t asked, const recipes::Glass& glass) {
    return ask<ChecklistQuestion>(std::vector(items.begin(), items.begin() + static_cast<std::ptrdiff_t>(asked)), glass)
        .value_or(station::ChecklistAnswer{});
}

std::optional<text::Quantity> OperatorAtWindow::ask_value(const Message& question,
                                                          const station::PlausibleReading& plausible) {
    return ask<ValueQuestion>(question, plausible);
}

std::optional<bool> OperatorAtWindow::ask_yes_or_no(const Message& question) {
    return ask<YesOrNoQuestion>(question);
}

std::optional<int> OperatorAtWindow::ask_count(const Message& question) {
    return ask<CountQuestion>(question);
}

station::MarksAnswer OperatorAtWindow::ask_defects(const recipes::Module& module) {
    return ask<DefectsQuestion>(module).value_or(station::MarksAnswer{});
}

}  // namespace lcmqa::gui
