#include "app/gui/records/records_page.hpp"

#include "app/gui/unit/unit_view.hpp"
#include "app/gui/widgets/form.hpp"
#include "app/gui/widgets/plot.hpp"
#include "app/station/lots/rulings.hpp"
#include "app/station/lots/scans.hpp"
#include "db/lots.hpp"
#include "db/runs.hpp"
#include "db/search.hpp"
#include "reports/tables.hpp"
#include "text/files.hpp"
#include "text/identifier.hpp"
#include "text/label.hpp"

#include <QComboBox>
#include <QDateTime>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

/// The start of a day by the clock on the wall.
std::optional<text::UtcTime> start_of_day(const QLineEdit* field, int days_later) {
    const QString typed = to_qt(text::half_width(field->text().toStdString())).trimmed();
    if (typed.isEmpty())
        return std::nullopt;
    const QDate day = QDate::fromString(typed, "yyyy-M-d");
    if (!day.isValid())
        refuse(Say::tr("“%1” is no date. Type the year, the month and the day, as in 2026-03-31.").arg(typed));
    return text::UtcTime(std::chrono::milliseconds(day.addDays(days_later).startOfDay().toMSecsSinceEpoch()));
}

}  // namespace

RecordsPage::RecordsPage(Workplace& place)
    : Page(place), serial_(named<QLineEdit>("find_serial")), lot_(named<QLineEdit>("find_lot")),
      supplier_(named<QLineEdit>("find_supplier")), from_(named<QLineEdit>("find_from")),
      until_(named<QLineEdit>("find_until")), count_(paragraph("found_count")),
      runs_(table("found", {Say::tr("When"), Say::tr("Lot and serial"), Say::tr("Verdict")}, 1)),
      tabs_(named<QTabWidget>("record_tabs")),
      unit_view_(new UnitView), traces_{new Plot("power_up"), new Plot("power_down")},
      history_(table("history", {Say::tr("When"), Say::tr("Lot"), Say::tr("Who"), Say::tr("What")}, 3)),
      override_(action_button("override", Say::tr("O&verride…"), [this] { ask_to_override(); })),
      withdraw_(action_button("withdraw", Say::tr("&Withdraw…"), [this] { ask_to_withdraw(); })),
      attach_(
          action_button("attach_to_unit", Say::tr("&Attach…"),
                        [this] { ask_to_attach(chosen().lot, chosen().serial, [this] { show_found(chosen()); }); })),
      report_(action_button("lot_report", Say::tr("Lot &report…"), [this] { export_report(chosen().lot); })),
      export_list_(action_button("export_list", Say::tr("&Export list…"), [this] { export_list(); })) {
    for (QLineEdit* date : {from_, until_}) {
        date->setPlaceholderText("YYYY-MM-DD");
        date->setFixedWidth(104);
    }
    serial_->setPlaceholderText(Say::tr("Or its start"));
    runs_->setTextElideMode(Qt::ElideMiddle);
    tabs_->addTab(holder_of(down({unit_view_}), 8), Say::tr("Test"));
    tabs_->addTab(holder_of(down({{traces_[0], 1}, {traces_[1], 1}})), Say::tr("Power traces"));
    tabs_->addTab(history_, Say::tr("The unit's history"));
    QWidget* list =
        holder_of(down({count_, {runs_, 1}, across({override_, withdraw_, attach_}), across({report_, export_list_})}));
    list->setFixedWidth(400);
    lay_out(down({across({caption(Say::tr("&Serial"), serial_), serial_, caption(Say::tr("&Lot"), lot_), lot_,
                          caption(Say::tr("S&upplier"), supplier_), supplier_, caption(Say::tr("&From"), from_), from_,
                          caption(Say::tr("&to"), until_), until_,
                          action_button("find", Say::tr("Find"),
                                        [this] {
                                            notice()->hide();
                                            refresh();
                                        }),
                          action_button("open_photo", Say::tr("Open a p&hoto…"), [this] { open_pictures(false); }),
                          action_button("open_capture", Say::tr("Open a &capture…"), [this] { open_pictures(true); })}),
                  {across({list, {tabs_, 1}}), 1}}));
    setFocusProxy(serial_);
    connect(runs_, &QTreeWidget::itemSelectionChanged, this, [this] {
        attempt([this] {
            if (chosen_row(runs_))
                show_found(chosen());
        });
    });
}

db::RunQuery RecordsPage::query() const {
    const auto typed = [](const QLineEdit* field) { return field->text().trimmed().toStdString(); };
    return {typed(lot_), text::read_label(typed(serial_)) ? station::serial_in(typed(serial_)) : typed(serial_),
            typed(supplier_), start_of_day(from_, 0), start_of_day(until_, 1)};
}

void RecordsPage::refresh() {
    const db::RunId was_chosen = chosen_row(runs_) ? chosen().id : 0;
    const db::RunQuery asked = query();
    std::vector<db::FoundRun> found = db::find_runs(database(), asked);
    runs_->clear();
    found_ = std::move(found);
    QTreeWidgetItem* current = nullptr;
    for (const db::FoundRun& run : found_) {
        QTreeWidgetItem* row =
            add_row(runs_, {local_time(run.finished), to_qt(run.lot + " / " + run.serial), word_for(run.verdict)});
        emphasise(row, 2, colour_of(run.verdict));
        current = !current || run.id == was_chosen ? row : current;
    }
    count_->setText(std::ssize(found_) == asked.most
                        ? Say::tr("The latest %1 tests. Narrow the search to see others.").arg(asked.most)
                        : Say::tr("Tests found: %1").arg(found_.size()));
    runs_->setCurrentItem(current);
    if (found_.empty())
        unit_view_->show_nothing(Say::tr("NONE"), Say::tr("No stored test fits this search."));
}

void RecordsPage::show_found(const db::FoundRun& found) {
    const db::LotRecord record = db::lot_record(database(), found.lot);
    unit_view_->show_run(database(), record, found.id);
    show_traces(found.id);
    show_history(found, record);
}

void RecordsPage::show_traces(db::RunId run) {
    constexpr std::array<QRgb, 3> colours{0x1F5FA8, 0xC2571A, 0x17703C};
    std::array<std::vector<Curve>, 2> curves;
    for (const inspection::RailTrace& trace : db::evidence_of(database(), run).traces) {
        std::vector<Curve>& plot = curves.at(trace.rises() ? 0 : 1);
        Curve curve{message(trace.name), {}, colours.at(plot.size() % colours.size())};
        for (const inspection::TracePoint& point : trace.points)
            curve.points << QPointF(point.time_ms, point.volts);
        plot.push_back(curve);
    }
    const std::array titles{Say::tr("Power-up"), Say::tr("Power-down")};
    for (std::size_t i = 0; i < traces_.size(); ++i)
        traces_.at(i)->draw(curves.at(i).empty() ? Say::tr("%1: no meter watched the rails").arg(titles.at(i))
                                                 : titles.at(i),
                            Say::tr("ms from the start of the test"), "V", curves.at(i));
}

void RecordsPage::show_history(const db::FoundRun& found, const db::LotRecord& record) {
    std::multimap<text::UtcTime, QStringList> events;
    const auto is_its = [&](const std::string& serial) {
        return text::identity_of(serial) == text::identity_of(found.serial);
    };
    for (const db::FoundRun& run : db::find_runs(database(), {.serial = found.serial, .whole_serial = true}))
        if (run.module == found.module)
            events.insert({run.finished,
                           {to_qt(run.lot), to_qt(run.operator_name),
                            Say::tr("Tested: %1").arg(word_for(run.verdict, run.defect_class))}});
    for (const db::Ruling& ruling : record.rulings)
        if (is_its(reports::serial_of(ruling, record)))
            events.insert(
                {ruling.by.time, {to_qt(found.lot), to_qt(ruling.by.name), message(reports::describe(ruling))}});
    for (const db::Attachment& each : record.attachments)
        if (is_its(each.serial))
            events.insert({each.by.time,
                           {to_qt(found.lot), to_qt(each.by.name),
                            Say::tr("%1 is attached.").arg(to_qt(each.name)) + " " + to_qt(each.note)}});
    history_->clear();
    for (const auto& [time, cells] : events)
        add_row(history_, QStringList{local_time(time)} + cells);
}

void RecordsPage::ask_to_override() {
    const db::FoundRun found = chosen();
    auto* form =
        new Form(Say::tr("Override the verdict on %1").arg(to_qt(found.serial)), Say::tr("Record the override"), this);
    auto* verdict = form->add<QComboBox>("ruling", Say::tr("&Verdict"));
    for (const recipes::DefectClass each : text::all_of<recipes::DefectClass>())
        verdict->addItem(
            word_for(each == recipes::DefectClass::none ? inspection::Verdict::pass : inspection::Verdict::fail, each));
    verdict->setPlaceholderText(Say::tr("Choose"));
    verdict->setCurrentIndex(-1);
    auto* reason = form->add<QLineEdit>("reason", Say::tr("&Reason"));
    const auto who = form->ask_who(database(), workplace().person(), Say::tr("This takes a QA engineer."));
    form->action = [=, this] {
        if (verdict->currentIndex() < 0)
            refuse(Say::tr("Choose whether the unit passes or fails."));
        const text::Warnings warnings = station().override_verdict(
            station().sign_in(who()), found.lot, found.serial,
            static_cast<recipes::DefectClass>(verdict->currentIndex()), reason->text().toStdString());
        show_found(found);
        warn_of(warnings);
    };
    present(form);
}

void RecordsPage::ask_to_withdraw() {
    workplace().actor();
    const db::FoundRun found = chosen();
    auto* form = new Form(Say::tr("Withdraw the serial %1?").arg(to_qt(found.serial)), Say::tr("Withdraw"), this);
    form->add_words("hint", Say::tr("This is for a serial that was typed wrongly, or is of another lot. Its tests are "
                                    "kept, and no longer count."));
    auto* reason = form->add<QLineEdit>("reason", Say::tr("&Reason"));
    form->action = [=, this] {
        act_or_ask([this, found, why = reason->text().toStdString()](const station::Actor& actor) {
            station().withdraw(actor, found.lot, found.serial, why);
            show_found(found);
        });
    };
    present(form);
}

void RecordsPage::export_list() {
    db::RunQuery all = query();
    all.most = std::numeric_limits<int>::max();
    choose_file(
        Say::tr("Export every test that fits the search"), {"CSV (*.csv)"}, "tests.csv",
        [this, all](const std::string& out) {
            // The ending keeps a slip of the hand from overwriting the records.
            if (!out.ends_with(".csv"))
                refuse(Say::tr("The file's name must end in %1.").arg(".csv"));
            start([this, all, out, file = database().file()](OperatorAtWindow&, const std::stop_token&) -> Job::Sequel {
                const db::Database records(file);
                text::write_bytes(
                    out, reports::as_csv(reports::table_of(db::with_units(records, db::find_runs(records, all)))));
                return [this, out] { tell_of_file(out); };
            });
        });
}

void RecordsPage::open_pictures(bool is_capture) {
    const auto begin = [this](const PictureWork& work) { inspect(work); };
    if (is_capture)
        choose_file(Say::tr("Open a capture"), {Say::tr("Captures") + " (capture.json)"}, {},
                    [=, this](const std::string& file) {
                        present(capture_form(database(), std::filesystem::path(file).parent_path(), begin, this));
                    });
    else
        choose_file(Say::tr("Open a photograph"), {Say::tr("Pictures") + " (" + picture_endings + ")"}, {},
                    [=, this](const std::string& file) { present(photo_form(database(), file, begin, this)); });
}

void RecordsPage::inspect(const PictureWork& work) {
    runs_->clearSelection();
    tabs_->setCurrentIndex(0);
    unit_view_->show_nothing(Say::tr("TESTING"), {});
    start([this, work](OperatorAtWindow&, const std::stop_token&) -> Job::Sequel {
        try {
            return [this, opened = work()] {
                unit_view_->show_result(opened.title, opened.result, opened.scene, opened.module, opened.frames);
                warn_of(opened.warnings);
            };
        } catch (const text::InputError& error) {
            return [this, cause = error.message()] { unit_view_->show_nothing(Say::tr("NONE"), message(cause)); };
        }
    });
}

void RecordsPage::enable_controls() {
    const bool has_run = chosen_row(runs_).has_value();
    for (QPushButton* each : findChildren<QPushButton*>(Qt::FindDirectChildrenOnly))
        each->setEnabled(!is_busy());
    runs_->setEnabled(!is_busy());
    for (QPushButton* each : {override_, withdraw_, attach_, report_})
        each->setEnabled(has_run && !is_busy());
    export_list_->setEnabled(!found_.empty() && !is_busy());
    tabs_->setTabEnabled(1, has_run);
    tabs_->setTabEnabled(2, has_run);
}

void RecordsPage::keyPressEvent(QKeyEvent* event) {
    auto* field = qobject_cast<QLineEdit*>(focusWidget());
    if (!field || is_busy() || (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter))
        return Page::keyPressEvent(event);
    notice()->hide();
    attempt([this] { refresh(); });
    field->selectAll();
}

}  // namespace lcmqa::gui
