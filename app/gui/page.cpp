#include "app/gui/page.hpp"

#include "app/gui/widgets/form.hpp"
#include "reports/lot_report.hpp"

#include <spdlog/spdlog.h>

#include <QApplication>
#include <QComboBox>
#include <QDesktopServices>
#include <QFileDialog>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QTimer>

namespace lcmqa::gui {

Page::Page(Workplace& place)
    : workplace_(place), open_file_(action_button("open_file", Say::tr("O&pen it"), [this] {
          if (!QDesktopServices::openUrl(QUrl::fromLocalFile(written_file_)))
              refuse(Say::tr("No program is set up to open %1.").arg(written_file_));
      })) {
    notice_->setLayout(across({{notice_words_, 1}, open_file_}));
    notice_->layout()->setContentsMargins(10, 6, 6, 6);
    notice_->hide();
    desk_.stop_asked = [this] { stop(); };
    desk_.instructed = [this](const QString& words) { tell(Notice::news, words); };
}

void Page::lay_out(QBoxLayout* content) {
    content->setContentsMargins(12, 10, 12, 12);
    setLayout(content);
    if (!notice_->parent())
        content->insertWidget(0, notice_);
}

void Page::enter() {
    attempt([this] { refresh(); });
    take_focus();
}

void Page::attempt(const std::function<void()>& action) {
    try {
        action();
    } catch (const std::exception& error) {
        spdlog::warn("{}", error.what());
        tell(Notice::problem, message(text::message_of(error)));
    }
    enable_controls();
}

QPushButton* Page::action_button(const QString& name, const QString& words, const std::function<void()>& action) {
    QPushButton* made = button(name, words);
    connect(made, &QPushButton::clicked, this, [this, action] { attempt(action); });
    return made;
}

void Page::present(QDialog* dialog) {
    notice_->hide();
    connect(dialog, &QDialog::finished, this, [this, dialog] {
        dialog->deleteLater();
        enable_controls();
        if (QApplication::activeModalWidget())
            return;
        activateWindow();
        if (isVisible())
            take_focus();
    });
    dialog->open();
    dialog->activateWindow();
}

void Page::start(const Work& work) {
    notice_->hide();
    const auto at_the_window = [this, work](const std::stop_token& stop) {
        OperatorAtWindow person(desk_, stop);
        return work(person, stop);
    };
    job_.start(at_the_window, [this](const Job::Sequel& sequel) {
        if (!notice_->property("problem").toBool())
            notice_->hide();
        attempt([&] {
            try {
                sequel();
            } catch (const std::exception&) {
                work_failed();
                throw;
            }
        });
        if (!QApplication::activeModalWidget()) {
            activateWindow();
            take_focus();
        }
        busy_changed();
    });
    enable_controls();
    busy_changed();
    // The focus may have been on what is now disabled, and Esc must still arrive.
    if (!isAncestorOf(window()->focusWidget()))
        setFocus();
}

void Page::stop() {
    if (!is_busy())
        return;
    job_.stop();
    desk_.withdraw_question();
    tell(Notice::news, Say::tr("Stopping. A module that is on is powered down first."));
}

void Page::tell(Notice kind, const QString& words) {
    notice_words_->setText(words);
    open_file_->hide();
    set_look(notice_, "problem", kind == Notice::problem);
    notice_->show();
}

void Page::warn_of(const text::Warnings& warnings) {
    if (warnings.empty())
        return;
    QStringList lines = notice_->isHidden() ? QStringList() : QStringList(notice_words_->text());
    for (const Message& each : warnings)
        lines << message(each);
    tell(Notice::problem, lines.join('\n'));
}

void Page::act_or_ask(const std::function<void(const station::Actor&)>& action) {
    try {
        action(workplace_.actor());
    } catch (const station::NeedsEngineer& need) {
        // Later, once the dialog that asked for it has gone.
        QTimer::singleShot(0, this, [this, action, why = message(text::message_of(need))] {
            auto* form = new Form(Say::tr("This takes a QA engineer."), Say::tr("Go on"), this);
            form->action = [this, action, who = form->ask_who(database(), {}, why)] {
                action(station().sign_in(who()));
            };
            present(form);
        });
    }
}

void Page::ask_to_attach(const std::string& lot, const std::string& serial, const std::function<void()>& done) {
    workplace_.actor();
    choose_file(Say::tr("A photograph or a document"), {Say::tr("All files") + " (*)"}, {},
                [=, this](const std::string& file) {
                    auto* form = new Form(serial.empty() ? Say::tr("Attach it to lot %1").arg(to_qt(lot))
                                                         : Say::tr("Attach it to unit %1").arg(to_qt(serial)),
                                          Say::tr("Attach"), this);
                    form->add_words("question", QFile::decodeName(file.c_str()));
                    auto* note = form->add<QLineEdit>("note", Say::tr("&What it shows"));
                    form->action = [=, this] {
                        const db::Attachment attached =
                            station().attach(workplace_.actor(), lot, serial, file, note->text().toStdString());
                        done();
                        tell(Notice::news, Say::tr("%1 is attached.").arg(to_qt(attached.name)));
                    };
                    present(form);
                });
}

void Page::tell_of_file(const std::string& file) {
    written_file_ = QFile::decodeName(file.c_str());
    tell(Notice::news, Say::tr("It is in %1.").arg(written_file_));
    open_file_->show();
}

QFileDialog* Page::choose_file(const QString& title, const QStringList& filters, const QString& suggested,
                               const std::function<void(const std::string& file)>& use) {
    QFileDialog* dialog = file_dialog(title, filters, suggested, this);
    present(dialog);
    connect(dialog, &QDialog::finished, this, [this, dialog, use](int result) {
        if (result == QDialog::Accepted)
            attempt([&] { use(QFile::encodeName(dialog->selectedFiles().value(0)).toStdString()); });
    });
    return dialog;
}

void Page::export_document(const QString& title, const QStringList& filters, const QString& suggested,
                           const ReportWriter& write) {
    auto* language = named<QComboBox>("report_language");
    language->addItems({"English", "中文"});
    language->setCurrentIndex(static_cast<int>(language_in_use()));
    QFileDialog* dialog = choose_file(title, filters, suggested, [this, language, write](const std::string& out) {
        const auto chosen = static_cast<translations::Language>(language->currentIndex());
        start([=, this](OperatorAtWindow&, const std::stop_token& stop) -> Job::Sequel {
            write(out, chosen, stop);
            return [this, out] { tell_of_file(out); };
        });
        tell(Notice::news, Say::tr("Writing the report…"));
    });
    auto* grid = qobject_cast<QGridLayout*>(dialog->layout());
    grid->addWidget(caption(Say::tr("Lan&guage:"), language), grid->rowCount(), 0);
    grid->addWidget(language, grid->rowCount() - 1, 1);
}

void Page::export_report(const std::string& lot) {
    export_document(Say::tr("Export the lot's report"),
                    {"PDF (*.pdf)", "Excel (*.xlsx)", "CSV (*.csv)", "JSON (*.json)"}, as_file_name(lot) + ".pdf",
                    [lot, file = database().file()](const std::string& out, translations::Language language,
                                                    const std::stop_token& stop) {
                        reports::write_lot_report(file, lot, out, language, stop);
                    });
}

void Page::keyPressEvent(QKeyEvent* event) {
    const bool is_enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape && is_busy())
        stop();
    else if (auto* focused = qobject_cast<QPushButton*>(focusWidget()); is_enter && focused)
        focused->click();
    else
        QWidget::keyPressEvent(event);
}

}  // namespace lcmqa::gui
