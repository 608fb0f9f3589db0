#include "app/gui/records/people_page.hpp"
#include "app/gui/testing/lot_panel.hpp"
#include "app/gui/testing/test_page.hpp"
#include "app/gui/unit/unit_view.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "app/station/bench/simulated_unit.hpp"
#include "app/station/lots/rulings.hpp"
#include "app/station/lots/scans.hpp"
#include "app/station/quality/references.hpp"
#include "db/lots.hpp"
#include "db/studies.hpp"
#include "recipes/read_module.hpp"
#include "text/label.hpp"

#include <QComboBox>
#include <QLineEdit>

// What the test page does with a scan, up to the verdict.

namespace lcmqa::gui {
namespace {

/// A lot's label that starts so can be scanned into the serial.
constexpr const char* lot_prefix = "LOT:";
constexpr std::chrono::seconds pass_stays{4};

}  // namespace

/// A simulated unit has no label to scan, so it is given a serial, which typing replaces.
void TestPage::prepare_next_unit() {
    warned_of_.clear();
    serial_->clear();
    if (!workplace().is_simulated() || !takes_units())
        return;
    std::size_t number = record_->units.size();
    const bool is_scripted = record_->lot.name == demonstration_lot && number < station::demonstration_carton.size();
    fault_->setCurrentIndex(
        static_cast<int>(is_scripted ? station::demonstration_carton.at(number) : fixtures::SimFault::none));
    do
        serial_->setText(QString("SIM-%1").arg(++number, 3, 10, QChar('0')));
    while (unit_named(serial_->text().toStdString()));
    serial_->selectAll();
}

bool TestPage::is_signed_in() {
    if (!workplace().needs_sign_in())
        return true;
    present(sign_in_form(workplace(), this));
    return false;
}

QString TestPage::bare(const QString& typed) const {
    return to_qt(station::without_affixes(typed.toStdString(), station::load_bench(workplace().bench)));
}

void TestPage::show_not_tested() {
    show_no_unit();
    unit_view_->show_advice(Say::tr("NOT TESTED"), {}, Say::tr("Nothing was stored. The message above says why."));
}

void TestPage::take_lot(const QString& typed) {
    QString name = bare(typed);
    if (name.startsWith(lot_prefix, Qt::CaseInsensitive) && !text::read_label(name.toStdString()))
        name = name.mid(QString(lot_prefix).size()).trimmed();
    notice()->hide();
    list_lots();
    if (lots_->findText(typed) >= 0)
        name = typed;
    if (db::has_lot(database(), name.toStdString()))
        show_lot(name.toStdString());
    else
        ask_for_lot(name);
}

void TestPage::take_serial(Trigger trigger) {
    if (is_busy())
        return;
    serial_->selectAll();
    try {
        const QString typed = serial_->text();
        const bool has_prefix = bare(typed).startsWith(lot_prefix, Qt::CaseInsensitive);
        // A carton's label has a lot and no serial.
        const auto label = text::read_label(bare(typed).toStdString());
        if (!takes_units() || (label ? label->serial.empty() && !label->lot.empty() : has_prefix))
            take_lot(typed);
        else if (is_signed_in())
            take_unit(trigger);
    } catch (const std::exception&) {
        // The last unit's verdict must not stand over the one that is now in the fixture.
        show_not_tested();
        throw;
    }
}

void TestPage::take_unit(Trigger trigger) {
    notice()->hide();
    const fixtures::BenchFile bench = station::load_bench(workplace().bench);
    const recipes::Module module = recipes::read_module(record_->lot.recipe);
    const std::string serial = station::scanned_serial(serial_->text().toStdString(), bench, module);
    if (const db::Unit* unit = is_study() ? nullptr : unit_named(serial);
        unit && is_completed(unit->verdict()) && warned_of_ != unit->serial && !station::awaits_decision(*unit)) {
        warned_of_ = unit->serial;
        show_unit(serial);
        // Its old verdict must not be taken for that of the unit in the fixture.
        unit_view_->show_advice(
            Say::tr("REPEAT"), to_qt(serial),
            Say::tr("This serial was tested before, as “%1”, and its worst result counts. If it is another unit with "
                    "the same label, set it aside. To test it again, start once more.")
                .arg(word_for(unit->verdict(), unit->defect_class())));
    } else if (trigger == Trigger::scan && workplace().waits_for_foot_switch()) {
        show_no_unit();
        unit_view_->show_advice(Say::tr("YOUR TURN"), to_qt(serial),
                                Say::tr("Put the unit in, and press the foot switch."));
    } else {
        show_no_unit();
        unit_view_->begin_test(to_qt(serial));
        if (station::find_sample(bench, module.name, serial) &&
            (record_->lot.purpose != db::Purpose::gauge_study || !gauge_block().isEmpty()))
            check_reference(module);
        else
            start_test();
    }
}

station::UnitRequest TestPage::unit_request() const {
    return {.lot = record_->lot.name,
            .serial = serial_->text().toStdString(),

            .bench = workplace().bench,
            .sim_fault = static_cast<fixtures::SimFault>(fault_->currentIndex()),
            .photo = photo_,
            .capture = capture_};
}

void TestPage::check_reference(const recipes::Module& module) {
    station::UnitRequest request = unit_request();
    request.with_checklist = false;
    forget_pictures();
    start([this, module, request, actor = workplace().actor(),
           file = database().file()](OperatorAtWindow& person, const std::stop_token& stop) -> Job::Sequel {
        return [this, run = station::Station(file).check_reference(actor, module, request, person, stop).run] {
            unit_view_->show_run(database(), {.lot = record_->lot}, run.id);
            if (const QString block = gauge_block(); !block.isEmpty())
                tell(run.reference && run.reference->hit ? Notice::news : Notice::problem, block);
            else
                tell(Notice::news, Say::tr("Every reference sample is confirmed. Units may be tested."));
            if (run.reference)
                prepare_next_unit();
        };
    });
}

void TestPage::start_test() {
    station::UnitRequest request = unit_request();
    if (record_->lot.purpose == db::Purpose::reliability)
        request.stage = static_cast<db::Stage>(stage_->currentIndex());
    forget_pictures();
    start([this, request, actor = workplace().actor(),
           file = database().file()](OperatorAtWindow& person, const std::stop_token& stop) -> Job::Sequel {
        const auto tested =
            std::make_shared<station::Tested>(station::Station(file).test_unit(actor, request, person, stop));
        tested->record = outline_of(std::move(tested->record));
        return [this, tested] { show_tested(std::move(*tested)); };
    });
}

void TestPage::show_tested(station::Tested tested) {
    const db::Run& run = tested.run;
    const inspection::Decision before = record_->progress.decision;
    record_ = std::move(tested.record);
    shown_serial_ = run.serial;
    lot_panel_->show_lot(*record_, run.serial);
    if (unit_view_->show_run(database(), *record_, run.id) == inspection::Verdict::pass)
        pass_timer_.start(pass_stays);
    else
        workplace().standing_verdict = run.id;
    if (run.stage == db::Stage::after)
        for (const db::ReliabilityStudy study = reliability_study_of(*record_);
             const db::StressedUnit& unit : study.units)
            if (unit.serial == run.serial && unit.result)
                tell(Notice::news,
                     Say::tr("The large word is by the limits of a new unit. By the vendor's reliability criteria: %1.")
                         .arg(word_for(unit.result->verdict())));
    if (record_->progress.decision != before && record_->progress.decision != inspection::Decision::open)
        tell(Notice::news,
             record_->progress.decision == inspection::Decision::reject
                 ? Say::tr("The lot is now rejected. Close it with Alt+C, and export its report with Alt+E.")
                 : Say::tr("The lot is now accepted. Close it with Alt+C, and export its report with Alt+E."));
    warn_of(tested.warnings);
    // After an error the same unit is tested again, so its serial stays.
    if (run.result.verdict() != inspection::Verdict::error)
        prepare_next_unit();
    else if (fault_->currentIndex() == static_cast<int>(fixtures::SimFault::usb_unplug))
        fault_->setCurrentIndex(0);
}

void TestPage::work_failed() {
    // The cause may be that another program closed the lot.
    attempt([this] { read_lot(record_->lot.name); });
    if (takes_units())
        show_not_tested();
    else
        show_no_unit();
}

}  // namespace lcmqa::gui
