#include "app/gui/records/picture_files.hpp"
#include "app/gui/testing/lot_forms.hpp"
#include "app/gui/testing/review_dialog.hpp"
#include "app/gui/testing/test_page.hpp"
#include "app/gui/unit/unit_view.hpp"
#include "app/gui/widgets/form.hpp"
#include "db/runs.hpp"
#include "recipes/read_module.hpp"
#include "reports/model.hpp"

#include <QLineEdit>

// What the test page asks before and after a test.

namespace lcmqa::gui {

void TestPage::ask_for_pictures() {
    const auto show_choice = [this] {
        show_no_unit();
        warned_of_.clear();
    };
    choose_file(Say::tr("A photograph or a capture of the unit"),
                {Say::tr("Pictures") + " (" + picture_endings + ")", Say::tr("Captures") + " (capture.json)"}, {},
                [this, show_choice](const std::filesystem::path& file) {
                    if (file.extension() == ".json") {
                        forget_pictures();
                        capture_ = file.parent_path();
                        return show_choice();
                    }
                    const auto use = [this, show_choice](const station::PhotoRequest& photo) {
                        forget_pictures();
                        photo_ = photo;
                        show_choice();
                    };
                    present(test_photo_form(recipes::read_module(record_->lot.recipe).panel, file, use, this));
                });
}

void TestPage::ask_for_lot(const QString& name) {
    const auto opened = [this](const station::OpenedLot& made) {
        list_lots();
        show_lot(made.lot.name);
        if (std::ranges::any_of(record_->lot.plans,
                                [](const auto& plan) { return plan.severity != inspection::Severity::normal; }))
            tell(Notice::news, message(reports::switching_in_words(record_->lot)));
        warn_of(made.warnings);
    };
    if (is_signed_in())
        present(new_lot_form(workplace(), name, record_ ? record_->lot.module : "", opened, this));
}

void TestPage::ask_to_close_lot() {
    // Another program may have added units, and the question must state the decision that would become final.
    const std::string lot = record_->lot.name;
    read_lot(lot);
    const auto close_lot = [this, lot] {
        start([this, lot, by = workplace().actor(),
               file = database().file()](OperatorAtWindow&, const std::stop_token& stop) -> Job::Sequel {
            return [this, lot, attempt = station::Station(file).close_lot(by, lot, stop)] {
                show_lot(lot);
                if (!attempt.problem.empty())
                    tell(Notice::problem, Say::tr("The lot was closed by this bench's records, without the plant's.") +
                                              " " + message(attempt.problem));
                else if (!attempt.synced.notes.empty())
                    tell(Notice::news, message(text::lines(attempt.synced.notes)));
            };
        });
    };
    if (is_signed_in())
        present(close_lot_form(*record_, close_lot, this));
}

void TestPage::ask_to_review() {
    if (!is_signed_in())
        return;
    const std::string lot = record_->lot.name;
    const std::string serial = shown_serial_;
    show_unit(serial);
    const db::Unit& unit = *unit_named(serial);
    const std::size_t position =
        std::ranges::max(unit.open, {}, [](const db::UnitPoint& each) { return !each.point.defects.empty(); }).run;
    const db::RunId id = record_->runs.at(position).id;
    unit_view_->show_run(database(), *record_, id);
    auto* dialog = new ReviewDialog(db::stored_run(database(), id), position, unit.open, unit_view_->scene(), this);
    dialog->settle = [=, this](const std::vector<station::Decision>& decisions, const std::string& remark) {
        read_lot(lot);
        act_or_ask([=, this](const station::Actor& actor) {
            station().settle(actor, lot, serial, decisions, remark);
            read_lot(lot);
            show_unit(serial);
        });
    };
    dialog->retake = [=, this](const std::string& remark) {
        station().leave_for_retake(workplace().actor(), lot, serial, remark);
        read_lot(lot);
        serial_->setText(to_qt(serial));
        unit_view_->show_advice(Say::tr("YOUR TURN"), to_qt(serial),
                                Say::tr("Clean the unit, put it back, and start the test."));
    };
    present(dialog);
}

void TestPage::ask_to_offer() {
    if (!is_signed_in())
        return;
    auto* form = new Form(Say::tr("Offer %1 as a sample").arg(to_qt(shown_serial_)), Say::tr("Offer it"), this);
    form->add_words("question", Say::tr("Offer it if what the camera saw is usual for this module on this bench. It "
                                        "makes a new version of the taught reference, for a QA engineer to release."));
    form->add_words("hint", message(station::two_samples_note()));
    form->action = [this, lot = record_->lot.name, serial = shown_serial_] {
        start([this, lot, serial, by = workplace().actor(),
               file = database().file()](OperatorAtWindow&, const std::stop_token&) -> Job::Sequel {
            try {
                return [this, version = station::Station(file).offer_sample(by, lot, serial).teaching.version] {
                    tell(Notice::news,
                         Say::tr("It is stored as version %1, for a QA engineer to release.").arg(version));
                };
            } catch (const text::InputError& error) {
                // No test has failed, so the unit stays on the screen.
                return [this, why = text::message_of(error)] { tell(Notice::problem, message(why)); };
            }
        });
    };
    present(form);
}

void TestPage::ask_to_add(const inspection::Defect& as_dragged) {
    pass_timer_.stop();
    const auto add = [this, lot = record_->lot.name, serial = shown_serial_](const inspection::Defect& defect) {
        station().add_missed_defect(workplace().actor(), lot, serial, defect);
        read_lot(lot);
        show_unit(serial);
    };
    if (is_signed_in())
        present(missed_defect_form(recipes::read_module(record_->lot.recipe).panel, as_dragged, add, this));
}

}  // namespace lcmqa::gui
