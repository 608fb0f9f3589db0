#include "app/gui/bench/bench_page.hpp"

#include "app/gui/bench/focus_view.hpp"
#include "app/gui/editor/document_editor.hpp"
#include "app/gui/unit/step_table.hpp"
#include "app/gui/widgets/form.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "app/station/bench/calibrate.hpp"
#include "app/station/bench/check_bench.hpp"
#include "app/station/bench/hold_pattern.hpp"
#include "app/station/site/revisions.hpp"
#include "db/accounts.hpp"
#include "db/lots.hpp"
#include "fixtures/usb/usb_devices.hpp"
#include "recipes/catalogue.hpp"
#include "text/files.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTime>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabBar>
#include <QTabWidget>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

namespace fs = std::filesystem;

constexpr int description_step = 1;

std::optional<recipes::Mistake> mistake_in_bench(const Document& bench) {
    try {
        fixtures::read_bench_file({"bench", write_document(bench)});
        return std::nullopt;
    } catch (const recipes::MistakeError& error) {
        return error.mistake;
    }
}

Key bench_table() {
    return {.type = Key::Type::table,
            .label = say("editor.bench", "Bench"),
            .help = say("editor.bench_help", "Remove whatever your bench lacks: the operator is then asked instead."),
            .keys = fixtures::bench_keys()};
}

QWidget* guided_step(const QString& words, std::initializer_list<Placed> parts) {
    return holder_of(down({paragraph("question", words), {down(parts), 1}}), 14);
}

}  // namespace

BenchPage::BenchPage(Workplace& place)
    : Page(place), steps_(named<QTabWidget>("bench_steps")),
      editor_(new DocumentEditor({bench_table()}, mistake_in_bench)) {
    steps_->addTab(make_choice(), Say::tr("&1  Choose the bench"));
    steps_->addTab(make_description(), Say::tr("&2  Describe it"));
    steps_->addTab(make_self_check(), Say::tr("&3  Self-check"));
    steps_->addTab(make_focusing(), Say::tr("&4  Focus"));
    steps_->addTab(make_calibration(), Say::tr("&5  Calibrate"));
    steps_->setTabEnabled(description_step, !workplace().is_simulated());
    steps_->setCurrentIndex(workplace().is_simulated() ? 0 : description_step);
    lay_out(down({{steps_, 1}}));
    setFocusProxy(steps_);
    editor_->changed = [this] { enable_controls(); };
}

QPushButton* BenchPage::stop_button(const QString& name) {
    return stoppers_.emplace_back(action_button(name, Say::tr("Stop"), [this] { stop(); }));
}

QWidget* BenchPage::make_choice() {
    auto* options = new QFormLayout;
    const auto offer = [&](const char* name, const QString& words, const QString& about,
                           const std::function<void()>& action) {
        QPushButton* choice = starters_.emplace_back(action_button(name, words, action));
        choice->setMinimumSize(280, 44);
        options->addRow(choice, paragraph("about", about));
    };
    offer("use_simulated", Say::tr("Use the &simulated bench"),
          Say::tr("It needs no hardware, and its records are kept apart."),
          [this] { workplace().change_bench(std::string(station::simulated_bench)); });
    offer("new_reference", Say::tr("New bench with the USB &fixture…"),
          Say::tr("It starts as the reference bench. In the next step, remove what yours lacks."),
          [this] { make_bench_from("reference.toml"); });
    offer("new_by_hand", Say::tr("New bench by &hand…"),
          Say::tr("A tester of your own, a multimeter and a loupe. The station asks, judges and records."),
          [this] { make_bench_from("by-hand.toml"); });
    offer("open_bench", Say::tr("Open a &bench file…"), {},
          [this] { choose_file(Say::tr("Open a bench file"), {"TOML (*.toml)"}, {}, workplace().change_bench); });

    auto* foot_switch = named<QCheckBox>("foot_switch");
    foot_switch->setText(Say::tr("After a scan, &wait for the foot switch. Set the switch to send F12."));
    foot_switch->setChecked(workplace().waits_for_foot_switch());
    connect(foot_switch, &QCheckBox::toggled, this, [this](bool waits) { workplace().wait_for_foot_switch(waits); });
    return guided_step(workplace().is_simulated()
                           ? Say::tr("This station uses the simulated bench.")
                           : Say::tr("This station uses the bench file %1.").arg(to_qt(workplace().bench)),
                       {paragraph("hint", Say::tr("Its records are in %1.").arg(to_qt(database().file().string()))),
                        options,
                        foot_switch,
                        {}});
}

QWidget* BenchPage::make_description() {
    save_ = action_button("save_bench", Say::tr("&Save the bench file"), [this] {
        editor_->require_valid();
        as_engineer(Say::tr("Save the bench file"), [this](const station::Actor& engineer) { save(engineer); });
    });
    QPushButton* devices = starters_.emplace_back(
        action_button("list_devices", Say::tr("&List the USB devices"), [this] { list_devices(); }));
    QBoxLayout* row = across({{}, devices, save_});
    row->setContentsMargins(8, 0, 8, 8);
    return holder_of(down({{editor_, 1}, row}));
}

QWidget* BenchPage::make_self_check() {
    parts_ = table("parts", {Say::tr("Part"), Say::tr("Result"), Say::tr("What was found")}, 2);
    QPushButton* begin =
        starters_.emplace_back(action_button("check_bench", Say::tr("&Check the bench"), [this] { check(); }));
    return guided_step(Say::tr("Take the module out of the socket. Each part is tried in turn, and one that fails says "
                               "which wire to look at."),
                       {across({begin, stop_button("stop_check"), {}}), {parts_, 1}});
}

QWidget* BenchPage::make_focusing() {
    module_ = named<QComboBox>("focus_module");
    module_->setMinimumWidth(220);
    focus_ = new FocusView;
    QPushButton* begin = starters_.emplace_back(
        action_button("start_focus", Say::tr("&Show the live picture"), [this] { focus_camera(); }));
    return guided_step(
        Say::tr(
            "Put a good module in the socket. Turn the lens until the figure is highest, lock it, and choose Stop."),
        {across({caption(Say::tr("&Module"), module_), module_, begin, stop_button("stop_focus"), {}}), {focus_, 1}});
}

QWidget* BenchPage::make_calibration() {
    calibration_ = paragraph("calibration");
    luminance_ = named<QLineEdit>("luminance");
    meter_percent_ = named<QLineEdit>("meter_percent");
    chessboard_ = named<QLineEdit>("chessboard");
    valid_days_ = named<QSpinBox>("valid_days");
    luminance_->setPlaceholderText(Say::tr("Without it, the camera reports no cd/m²"));
    meter_percent_->setText("4");
    chessboard_->setPlaceholderText(Say::tr("A folder of pictures of a board with 9 × 6 inner corners, or nothing"));
    valid_days_->setRange(1, 730);
    valid_days_->setValue(station::CalibrationRequest{}.valid_days);
    QPushButton* browse = action_button("find_chessboard", Say::tr("Choose…"), [this] {
        choose_file(Say::tr("Choose any one of the chessboard's pictures"), {}, {}, [this](const std::string& file) {
            chessboard_->setText(to_qt(fs::path(file).parent_path().string()));
        });
    });
    auto* fields = new QFormLayout;
    fields->addRow(Say::tr("The target's &luminance, cd/m²"), luminance_);
    fields->addRow(Say::tr("The meter's uncertainty, %"), meter_percent_);
    fields->addRow(Say::tr("Chessboard, for the lens"), across({{chessboard_, 1}, browse}));
    fields->addRow(Say::tr("Days for which it holds"), valid_days_);
    QWidget* column = holder_of(fields);
    column->setMaximumWidth(860);
    QPushButton* begin = starters_.emplace_back(action_button("calibrate", Say::tr("&Calibrate"), [this] {
        as_engineer(Say::tr("Calibrate the camera"), [this](const station::Actor& engineer) { calibrate(engineer); });
    }));
    return guided_step(
        Say::tr("Focus first. You need an evenly lit target that fills the view, and its luminance by a meter. "
                "The station says when to lay it in, and when to cover the lens."),
        {calibration_, column, across({begin, stop_button("stop_calibration"), {}}), {}});
}

bool BenchPage::has_unsaved_work() const {
    return editor_->is_changed();
}

void BenchPage::refresh() {
    const QString chosen = module_->count() > 0      ? module_->currentText()
                           : workplace().lot.empty() ? QString()
                                                     : to_qt(db::lot_named(database(), workplace().lot).module);
    module_->clear();
    for (const std::string& name : station::module_names(database(), true))
        module_->addItem(to_qt(name));
    module_->setCurrentText(chosen);
    if (!workplace().is_simulated() && !has_unsaved_work())
        editor_->load(recipes::parse_document({workplace().bench, text::read_text(workplace().bench, text::mebibyte)}));
    describe_calibration();
}

void BenchPage::describe_calibration() {
    if (workplace().is_simulated())
        return calibration_->setText(
            Say::tr("The simulated camera is always calibrated, so this is only an exercise."));
    calibration_->setText(Say::tr("The camera has no calibration."));
    if (const auto stored = station::stored_calibration(station::load_bench(workplace().bench)))
        calibration_->setText((stored->expires > text::utc_now() ? Say::tr("The calibration %1 holds until %2.")
                                                                 : Say::tr("The calibration %1 expired at %2."))
                                  .arg(to_qt(stored->name), local_time(stored->expires)));
}

void BenchPage::make_bench_from(const std::string& shipped) {
    choose_file(
        Say::tr("Where to keep the bench file"), {"TOML (*.toml)"}, "bench.toml",
        [this, shipped](const std::string& file) {
            if (!file.ends_with(".toml"))
                refuse(Say::tr("The file's name must end in %1.").arg(".toml"));
            if (fs::exists(file))
                refuse(Say::tr("That file is already there, and is not overwritten. Open it, or give another name."));
            text::write_bytes(
                file,
                text::read_text(recipes::shipped_recipes_folder().parent_path() / "benches" / shipped, text::mebibyte));
            workplace().change_bench(file);
        });
}

void BenchPage::list_devices() {
    start([this](OperatorAtWindow&, const std::stop_token&) -> Job::Sequel {
        return [this, devices = fixtures::usb::list_devices()] {
            QStringList lines;
            for (const fixtures::usb::Found& device : devices)
                lines << to_qt(device.product) + ": " +
                             (device.problem.empty() ? Say::tr("serial number %1").arg(to_qt(device.serial))
                                                     : message(device.problem));
            tell(Notice::news,
                 lines.isEmpty() ? Say::tr("No FT2232H and no USB instrument is plugged in.") : lines.join('\n'));
        };
    });
}

void BenchPage::as_engineer(const QString& title, const std::function<void(const station::Actor&)>& action) {
    if (db::accounts(database()).empty())
        return action(workplace().actor());
    auto* form = new Form(title, Say::tr("Go on"), this);
    form->action = [this, action,
                    who = form->ask_who(database(), workplace().person(), Say::tr("This takes a QA engineer."))] {
        const station::Actor engineer = station().sign_in(who());
        station().require_engineer(engineer);
        action(engineer);
    };
    present(form);
}

void BenchPage::save(const station::Actor& engineer) {
    text::write_bytes(workplace().bench, write_document(editor_->document()));
    if (!db::accounts(database()).empty())
        station().approve_bench(engineer, workplace().bench);
    editor_->mark_saved();
    tell(Notice::news, Say::tr("The bench file is saved. The self-check comes next."));
}

void BenchPage::require_saved() const {
    if (has_unsaved_work())
        refuse(Say::tr("Save the bench file first, in step 2."));
}

void BenchPage::check() {
    require_saved();
    parts_->clear();
    start([this, bench = workplace().bench](OperatorAtWindow&, const std::stop_token& stop) -> Job::Sequel {
        return [this, result = inspection::conclude(station::check_bench(bench, stop), {}, {})] {
            for (const inspection::StepResult& step : result.steps) {
                QTreeWidgetItem* row =
                    add_row(parts_, {message(step.name), word_for(step.outcome), message(step.message)});
                emphasise(row, 1,
                          colour_of(step.outcome == inspection::StepOutcome::pass    ? inspection::Verdict::pass
                                    : step.outcome == inspection::StepOutcome::error ? inspection::Verdict::fail
                                                                                     : inspection::Verdict::error));
            }
            const std::vector<Message> why = reasons(result);
            if (result.verdict() == inspection::Verdict::pass)
                tell(Notice::news, Say::tr("Every part that was tried works."));
            else
                tell(Notice::problem,
                     Say::tr("The bench is not ready.") + " " + (why.empty() ? QString() : message(why.front())));
        };
    });
}

void BenchPage::focus_camera() {
    require_saved();
    focus_->reset();
    const recipes::Module module = station::recipe_in_force(&database(), module_->currentText().toStdString()).module;
    start([view = focus_, module, bench = workplace().bench](OperatorAtWindow& person,
                                                             const std::stop_token& stop) -> Job::Sequel {
        view->take_frames_of(person);
        station::BenchChoice choice({bench}, module);
        station::hold_for_focusing(module, *choice.open(), person, stop);
        return [] {};
    });
}

void BenchPage::calibrate(const station::Actor& engineer) {
    require_saved();
    const bool is_simulated = workplace().is_simulated();
    const fs::path within =
        fs::path("calibrations") / QDateTime::currentDateTime().toString("yyyy-MM-dd-HHmmss").toStdString();
    station::CalibrationRequest request{
        .out = (is_simulated ? database().file() : fs::path(workplace().bench)).parent_path() / within,
        .bench = workplace().bench,
        .chessboard = chessboard_->text().trimmed().toStdString(),
        .valid_days = valid_days_->value(),
        .operator_name = engineer.name()};
    if (!luminance_->text().trimmed().isEmpty()) {
        const double cd_m2 = required_number(luminance_->text(), Say::tr("Luminance"), "cd/m²");
        request.flat_cd_m2 = {cd_m2, cd_m2 / 100 * required_number(meter_percent_->text(), Say::tr("Tolerance"), "%")};
    }
    start([=, this](OperatorAtWindow& person, const std::stop_token&) -> Job::Sequel {
        station::calibrate(request, person);
        return [=, this] {
            if (!is_simulated) {
                Document bench = editor_->document();
                bench.set("camera.calibration", Document::of_text(within.string()));
                editor_->load(bench, false);
                save(engineer);
            }
            describe_calibration();
            tell(Notice::news, Say::tr("The calibration is stored in %1.").arg(to_qt(request.out.string())));
        };
    });
}

void BenchPage::enable_controls() {
    for (QPushButton* each : starters_)
        each->setEnabled(!is_busy());
    for (QPushButton* each : stoppers_)
        each->setEnabled(is_busy());
    steps_->tabBar()->setEnabled(!is_busy());
    module_->setEnabled(!is_busy());
    save_->setEnabled(!is_busy() && has_unsaved_work());
}

}  // namespace lcmqa::gui
