#include "app/gui/testing/test_page.hpp"

#include "app/gui/testing/lot_panel.hpp"
#include "app/gui/testing/scan_keys.hpp"
#include "app/gui/unit/unit_view.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "app/station/lots/lots.hpp"
#include "app/station/lots/rulings.hpp"
#include "app/station/quality/references.hpp"
#include "db/lots.hpp"
#include "db/search.hpp"
#include "recipes/catalogue.hpp"

#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>

namespace lcmqa::gui {

TestPage::TestPage(Workplace& place)
    : Page(place), lots_(named<QComboBox>("lots")), about_lot_(new LineLabel("about_lot")),
      new_lot_(action_button("new_lot", Say::tr("&New lot…"), [this] { ask_for_lot({}); })),
      close_lot_(action_button("close_lot", Say::tr("&Close lot…"), [this] { ask_to_close_lot(); })),
      export_(action_button("export", Say::tr("&Export report…"), [this] { export_report(record_->lot.name); })),
      serial_(named<QLineEdit>("serial")),
      pictures_(action_button("pictures", Say::tr("P&hoto…"), [this] { ask_for_pictures(); })),
      test_(action_button("test", Say::tr("&Test"), [this] { take_serial(Trigger::foot_switch); })),
      stop_(action_button("stop", Say::tr("Stop"), [this] { stop(); })),
      review_(action_button("settle", Say::tr("&Review…"), [this] { ask_to_review(); })),
      offer_(action_button("offer_sample", Say::tr("Offer as a sample…"), [this] { ask_to_offer(); })),
      fault_(fault_choice("fault")), lot_panel_(new LotPanel), unit_view_(new UnitView) {
    make_layout();
    ScanKeys::watch(
        {.serial = serial_,
         .lot = lots_,
         .is_busy = [this] { return is_busy(); },
         .dropped =
             [this] {
                 tell(Notice::problem,
                      Say::tr("That scan came while the station was busy. Wait for the verdict, and scan again."));
             },
         .ended =
             [this] {
                 QKeyEvent enter(QEvent::KeyPress, Qt::Key_Return, Qt::NoModifier);
                 keyPressEvent(&enter);
             }});
    unit_view_->follow(desk());
    connect(lots_, &QComboBox::textActivated, this, [this](const QString& name) { attempt([&] { take_lot(name); }); });
    lot_panel_->unit_chosen = [this](std::size_t unit) { attempt([&] { show_unit(record_->units.at(unit).serial); }); };
    pass_timer_.setSingleShot(true);
    connect(&pass_timer_, &QTimer::timeout, this, [this] {
        unit_view_->show_advice(Say::tr("READY"), Say::tr("The last unit, %1, passed").arg(to_qt(shown_serial_)),
                                Say::tr("Put a unit in the fixture, and scan its serial."));
    });
}

void TestPage::make_layout() {
    lots_->setFixedWidth(256);
    lots_->setMaxVisibleItems(20);
    lots_->setEditable(true);
    lots_->setInsertPolicy(QComboBox::NoInsert);
    lots_->setCompleter(nullptr);  // it would finish a scanned "L1" as "L10"
    // An input method would turn a scanner's keys into other characters.
    serial_->setInputMethodHints(Qt::ImhPreferLatin | Qt::ImhNoPredictiveText);
    stage_->addItems({Say::tr("before the stress"), Say::tr("after the stress")});
    stage_->setFocusPolicy(Qt::TabFocus);
    test_->setMinimumWidth(110);
    stop_->setMinimumWidth(110);

    QWidget* simulation = holder_of(across({caption(Say::tr("Simulated &fault"), fault_), fault_}));
    QBoxLayout* serial_row = across({caption(Say::tr("&Serial"), serial_),
                                     {serial_, 1},
                                     stage_,
                                     pictures_,
                                     test_,
                                     stop_,
                                     review_,
                                     offer_,
                                     simulation});
    lay_out(down({across({caption(Say::tr("&Lot"), lots_), lots_, {about_lot_, 1}, new_lot_, close_lot_, export_}),
                  {across({lot_panel_, {down({serial_row, notice(), {unit_view_, 1}}), 1}}), 1}}));
    simulation->setVisible(workplace().is_simulated());
}

void TestPage::refresh() {
    list_lots();
    if (record_ && record_->lot.name == workplace().lot) {
        const std::size_t rulings = record_->rulings.size();
        read_lot(workplace().lot);
        if (shown_serial_.empty())
            show_no_unit();
        else if (record_->rulings.size() != rulings)
            show_unit(shown_serial_);
        return;
    }
    if (workplace().lot.empty())
        return show_no_unit();
    const db::RunId standing = workplace().standing_verdict;
    show_lot(workplace().lot);
    if (const auto run = std::ranges::find(record_->runs, standing, &db::Run::id); run != record_->runs.end()) {
        shown_serial_ = run->serial;
        workplace().standing_verdict = standing;
        if (unit_view_->show_run(database(), *record_, standing) == inspection::Verdict::error)
            serial_->setText(to_qt(run->serial));
    }
}

void TestPage::offer_demonstration() {
    attempt([this] {
        if (!workplace().is_simulated() || !db::lot_names(database(), {.most = 1}).empty())
            return;
        station().open_lot(station::Actor(),
                           {.name = demonstration_lot, .recipe = recipes::demonstration_module_name(), .size = 150});
        list_lots();
        show_lot(demonstration_lot);
        tell(Notice::news, Say::tr("This is a demonstration lot. Press Enter to test each of its first six units: one "
                                   "has a spot, one needs a review, and one has a missing line."));
    });
}

void TestPage::list_lots() {
    const std::vector<std::string> names = db::lot_names(database(), {});
    const QSignalBlocker not_the_operators_choice(lots_);
    lots_->clear();
    for (const std::string& name : names)
        lots_->addItem(to_qt(name));
    if (!workplace().lot.empty() || names.empty())
        return;
    const auto open = std::ranges::find_if(
        names, [this](const std::string& name) { return !db::lot_named(database(), name).closed; });
    workplace().lot = open != names.end() ? *open : names.front();
}

void TestPage::synced() {
    if (!record_ || workplace().sync.latest().synced.received == 0)
        return;
    list_lots();
    read_lot(record_->lot.name);
}

void TestPage::forget_pictures() {
    photo_.reset();
    capture_.clear();
}

void TestPage::show_lot(const std::string& name) {
    forget_pictures();
    read_lot(name);
    show_no_unit();
    prepare_next_unit();
}

db::LotRecord TestPage::outline_of(db::LotRecord record) {
    if (record.lot.purpose == db::Purpose::inspection)
        for (db::Run& run : record.runs)
            run = {.id = run.id, .serial = run.serial, .result = {run.result.facts}};
    return record;
}

void TestPage::read_lot(const std::string& name) {
    record_ = outline_of(db::lot_record(database(), name));
    const db::Lot& lot = record_->lot;
    workplace().lot = lot.name;
    QStringList about{to_qt(lot.module), to_qt(lot.supplier), Say::tr("lot of %1").arg(lot.size),
                      Say::tr("profile %1").arg(to_qt(lot.recipe.profile))};
    if (lot.revision > 0)
        about << Say::tr("revision %1").arg(lot.revision);
    if (lot.closed)
        about << Say::tr("closed");
    about_lot_->setText(about.join("  ·  "));
    lot_panel_->show_lot(*record_, shown_serial_);
}

void TestPage::show_no_unit() {
    pass_timer_.stop();
    shown_serial_.clear();
    workplace().standing_verdict = 0;
    lot_panel_->mark_no_unit();
    if (!record_)
        unit_view_->show_nothing(Say::tr("NO LOT"), Say::tr("Scan a lot's label, or choose New lot."));
    else if (record_->lot.closed)
        unit_view_->show_nothing(Say::tr("CLOSED"), Say::tr("This lot takes no more units. Export its report, choose a "
                                                            "unit to see it again, or scan the next lot."));
    else if (const QString block = gauge_block(); !block.isEmpty())
        unit_view_->show_nothing(Say::tr("CHECK"),
                                 block + " " + Say::tr("Put a sample in the fixture, and scan its serial."));
    else if (photo_ || !capture_.empty())
        unit_view_->show_nothing(
            Say::tr("READY"),
            Say::tr("The next test takes %1. Scan the serial of the unit that it shows, or press Esc to leave it out.")
                .arg(to_qt((photo_ ? photo_->file : capture_).filename().string())));
    else
        unit_view_->show_nothing(Say::tr("READY"), Say::tr("Put a unit in the fixture, and scan its serial."));
}

QString TestPage::gauge_block() const {
    try {
        return message(
            station::gauge_trust(database(), station::load_bench(workplace().bench), record_->lot.module).block);
    } catch (const text::InputError& error) {
        return message(text::message_of(error));
    }
}

void TestPage::show_unit(const std::string& serial) {
    pass_timer_.stop();
    const db::Unit* unit = unit_named(serial);
    if (!unit)
        return show_no_unit();
    shown_serial_ = unit->serial;
    // In a study the latest test is shown, and in a lot the one that tells the verdict.
    unit_view_->show_run(database(), *record_, record_->runs.at(is_study() ? unit->runs.back() : unit->run).id);
}

const db::Unit* TestPage::unit_named(const std::string& serial) const {
    return record_ && !serial.empty() ? record_->unit_named(serial) : nullptr;
}

bool TestPage::takes_units() const {
    return record_ && !record_->lot.closed;
}

void TestPage::enable_controls() {
    const bool idle = !is_busy();
    const db::Unit* unit = idle && takes_units() && !is_study() ? unit_named(shown_serial_) : nullptr;
    for (QWidget* each : std::initializer_list<QWidget*>{fault_, stage_, lots_, new_lot_, lot_panel_})
        each->setEnabled(idle);
    export_->setEnabled(idle && record_);
    close_lot_->setEnabled(idle && takes_units());
    test_->setEnabled(idle && takes_units());
    pictures_->setEnabled(idle && takes_units());
    stop_->setEnabled(!idle);
    stage_->setVisible(record_ && record_->lot.purpose == db::Purpose::reliability);
    serial_->setReadOnly(!idle);
    serial_->setPlaceholderText(takes_units() ? Say::tr("Scan or type, then Enter") : Say::tr("Scan a lot's label"));
    review_->setVisible(unit && station::awaits_decision(*unit));
    offer_->setVisible(unit && station::may_be_offered(database(), *record_, *unit));
    const auto add = [this](const inspection::Defect& dragged) { attempt([&] { ask_to_add(dragged); }); };
    if (unit && unit->verdict() != inspection::Verdict::error)
        unit_view_->offer_to_add(add);
    else
        unit_view_->offer_to_add({});
    // The field must name the lot that units go into, whatever was typed in it.
    const QSignalBlocker not_the_operators_choice(lots_);
    lots_->setCurrentIndex(record_ ? lots_->findText(to_qt(record_->lot.name)) : -1);
    lots_->setEditText(record_ ? to_qt(record_->lot.name) : QString());
}

void TestPage::take_focus() {
    serial_->setFocus();
    serial_->selectAll();
}

void TestPage::keyPressEvent(QKeyEvent* event) {
    const bool is_enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_F12 || (is_enter && focusWidget() == serial_)) {
        attempt([&] { take_serial(is_enter ? Trigger::scan : Trigger::foot_switch); });
    } else if (is_enter && focusWidget() == lots_) {
        const QString typed = lots_->currentText();
        take_focus();
        attempt([&] { take_lot(typed); });
    } else if ((is_enter && !qobject_cast<QPushButton*>(focusWidget())) ||
               (event->key() == Qt::Key_Escape && !is_busy())) {
        if (!is_enter && (photo_ || !capture_.empty())) {
            forget_pictures();
            show_no_unit();
        }
        enable_controls();
        take_focus();
    } else {
        Page::keyPressEvent(event);
    }
}

}  // namespace lcmqa::gui
