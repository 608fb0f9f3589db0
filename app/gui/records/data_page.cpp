#include "app/gui/records/data_page.hpp"

#include "app/gui/widgets/form.hpp"
#include "db/files/backup.hpp"
#include "db/trail/audit.hpp"

#include <QDate>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

QString short_seal(const db::Seal& seal) {
    return to_qt(seal.digest.substr(0, db::short_seal_digits));
}

QString copy_in_words(const db::Copied& copied, const std::string& file) {
    QString words =
        Say::tr("It is in %1.").arg(to_qt(file)) + " " + Say::tr("Its audit hash is %1.").arg(short_seal(copied.seal));
    if (copied.captures_left_out > 0)
        words += " " + Say::tr("Captures left out: %1.").arg(copied.captures_left_out);
    return words;
}

}  // namespace

DataPage::DataPage(Workplace& place)
    : Page(place), about_(paragraph("about_records")), known_seal_(named<QLineEdit>("known_seal")),
      findings_(table("findings", {Say::tr("Lot"), Say::tr("Serial"), Say::tr("Finding")}, 2)),
      plant_(paragraph("about_plant")),
      sync_(action_button("sync_now", Say::tr("&Sync now"), [this] { workplace().sync.run_soon(); })),
      leave_(action_button("leave_plant", Say::tr("&Leave the plant…"), [this] { ask_to_leave(); })) {
    known_seal_->setPlaceholderText(Say::tr("An audit hash from an earlier report, if you have one"));
    known_seal_->setFixedWidth(360);
    QBoxLayout* content = down(
        {paragraph("title", Say::tr("This bench's records")),
         about_,
         across({known_seal_,
                 action_button("verify", Say::tr("&Verify"), [this] { verify(); }),
                 action_button("back_up", Say::tr("&Back up…"), [this] { back_up(); }),
                 action_button("restore_backup", Say::tr("&Restore a backup…"), [this] { restore(); }),
                 {}}),
         findings_,
         paragraph("title", Say::tr("The plant")),
         plant_,
         across({action_button("join_plant", Say::tr("&Join a plant…"), [this] { ask_to_join(); }), sync_, leave_, {}}),
         {}});
    content->insertSpacing(4, 18);
    lay_out(content);
    findings_->hide();
}

void DataPage::refresh() {
    const db::Seal seal = db::seal_of(database());
    about_->setText(
        Say::tr("Its records are in %1.").arg(to_qt(database().file().string())) + "\n" +
        Say::tr("Entries: %1. The audit hash %2 stands for all of them: note it elsewhere, and it proves them later.")
            .arg(seal.entries)
            .arg(short_seal(seal)));
    const db::PlantLink link = db::plant_link(database());
    has_plant_ = !link.address.empty();
    QStringList lines{
        Say::tr("This bench works on its own. A plant shares lots, recipes and supplier history between benches.")};
    if (has_plant_)
        lines = {to_qt(link.address),
                 Say::tr("Last sync: %1. Entries to send: %2.")
                     .arg(link.synced ? local_time(*link.synced) : "–")
                     .arg(link.unsent),
                 message(workplace().sync.latest().problem)};
    for (const Message& note : workplace().sync.notes())
        lines << message(note);
    plant_->setText(lines.join('\n').trimmed());
}

void DataPage::verify() {
    findings_->hide();
    const db::AuditOptions options{known_seal_->text().trimmed().toStdString()};
    start([this, options, file = database().file()](OperatorAtWindow&, const std::stop_token& stop) -> Job::Sequel {
        return [this, audit = db::verify(db::Database(file), options, stop)] {
            findings_->clear();
            for (const auto& [lot, serial, words] : audit.findings)
                add_row(findings_, {to_qt(lot), to_qt(serial), message(words)});
            findings_->setVisible(!audit.is_sound());
            if (audit.is_sound())
                tell(Notice::news, Say::tr("Every record is as it was stored."));
            else
                tell(Notice::problem,
                     Say::tr("The records are not as they were stored. Keep this file, and compare it with a backup."));
            warn_of(audit.warnings);
        };
    });
    tell(Notice::news, Say::tr("Working. Esc stops it."));
}

void DataPage::back_up() {
    const QString suggested = "lcmqa-" + QDate::currentDate().toString(Qt::ISODate) + ".db";
    choose_file(Say::tr("A new file for the backup"), {"SQLite (*.db)"}, suggested, [this](const std::string& out) {
        start([this, out, file = database().file()](OperatorAtWindow&, const std::stop_token& stop) -> Job::Sequel {
            return [this, out, copied = db::back_up(db::Database(file), out, true, stop)] {
                tell(Notice::news, copy_in_words(copied, out));
                warn_of(copied.warnings);
            };
        });
        tell(Notice::news, Say::tr("Working. Esc stops it."));
    });
}

void DataPage::restore() {
    choose_file(Say::tr("The backup to restore"), {"SQLite (*.db)"}, {}, [this](const std::string& backup) {
        choose_file(Say::tr("A new file for the restored records"), {"SQLite (*.db)"}, "restored.db",
                    [this, backup](const std::string& out) {
                        start([this, backup, out](OperatorAtWindow&, const std::stop_token& stop) -> Job::Sequel {
                            return [this, out, copied = db::restore(backup, out, stop)] {
                                tell(Notice::news,
                                     copy_in_words(copied, out) + " " +
                                         Say::tr("To work from it, start the station with --db and that file."));
                                warn_of(copied.warnings);
                            };
                        });
                        tell(Notice::news, Say::tr("Working. Esc stops it."));
                    });
    });
}

void DataPage::ask_to_join() {
    auto* form = new Form(Say::tr("Join a plant"), Say::tr("Join"), this);
    auto* address = form->add<QLineEdit>("plant_address", Say::tr("PostgreSQL &server"));
    address->setPlaceholderText("host=… dbname=… user=…");
    form->add_words("hint", Say::tr("Give no password here. It belongs in the file ~/.pgpass."));
    const auto who = form->ask_who(database(), workplace().person(), Say::tr("This takes a QA engineer."));
    form->action = [=, this] {
        const db::SyncOptions options{address->text().trimmed().toStdString()};
        db::require_plant_address(options.address);
        start([this, options, by = station().sign_in(who()),
               file = database().file()](OperatorAtWindow&, const std::stop_token& stop) -> Job::Sequel {
            return [this, synced = station::Station(file).sync(by, options, stop)] {
                refresh();
                workplace().sync.run_soon();
                QStringList lines{Say::tr("Entries sent: %1. Received: %2.").arg(synced.sent).arg(synced.received)};
                for (const Message& note : synced.notes)
                    lines << message(note);
                tell(Notice::news, lines.join('\n'));
            };
        });
    };
    present(form);
}

void DataPage::ask_to_leave() {
    auto* form = new Form(Say::tr("Leave the plant?"), Say::tr("Leave"), this);
    form->add_words("question", Say::tr("The records stay, here and there, but no more are exchanged."));
    const auto who = form->ask_who(database(), workplace().person(), Say::tr("This takes a QA engineer."));
    form->action = [=, this] {
        station().leave_plant(station().sign_in(who()));
        workplace().sync.run_soon();
        refresh();
    };
    present(form);
}

void DataPage::enable_controls() {
    for (QPushButton* each : findChildren<QPushButton*>(Qt::FindDirectChildrenOnly))
        each->setEnabled(!is_busy());
    sync_->setEnabled(!is_busy() && has_plant_);
    leave_->setEnabled(!is_busy() && has_plant_);
}

}  // namespace lcmqa::gui
