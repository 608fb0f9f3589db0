#include "app/gui/unit/unit_view.hpp"

#include "app/gui/testing/questions.hpp"
#include "app/gui/unit/picture_view.hpp"
#include "app/gui/unit/verdict_banner.hpp"
#include "app/gui/widgets/look.hpp"
#include "app/station/lots/rulings.hpp"
#include "app/station/sequence/pictures/evidence.hpp"
#include "app/station/teaching/taught.hpp"
#include "db/runs.hpp"
#include "inspection/rules/placement.hpp"
#include "recipes/read_module.hpp"

#include <QComboBox>
#include <QPushButton>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

using inspection::Verdict;

/// The gravest rule that the defect breaks or, failing that, the table that allows it.
const recipes::RuleHeading* rule_on(std::size_t defect, const inspection::UnitResult& result,
                                    const recipes::Module& module) {
    const inspection::Breach* gravest = nullptr;
    for (const inspection::Breach& breach : result.breaches)
        if (std::ranges::count(breach.defects, defect) > 0 && (!gravest || gravest->in_doubt))
            gravest = &breach;
    if (gravest)
        return &gravest->heading;
    const inspection::Placement place = placements_of(result.defects[defect], module.panel, module.standard).front();
    return place.slot == inspection::Placement::Slot::ignored ? nullptr
                                                              : &module.standard.tables.at(place.table).heading;
}

QStringList reasons_in_words(const inspection::UnitResult& result) {
    QStringList words;
    for (const Message& reason : inspection::reasons(result))
        words << message(reason);
    return words;
}

QString heading_for(QStringList parts, Verdict verdict, recipes::DefectClass defect_class) {
    if (defect_class != recipes::DefectClass::none)
        parts.insert(1, Say::tr("%1 defect").arg(word_for(defect_class)));
    if (verdict == Verdict::error)
        parts.insert(1, Say::tr("not judged, not counted"));
    return parts.join("  ·  ");
}

}  // namespace

UnitView::UnitView()
    : banner_(new VerdictBanner), picture_(new PictureView), frame_(named<QComboBox>("frame")),
      ruler_(button("ruler", Say::tr("Ruler"))), add_(button("add_defect", Say::tr("A&dd defect"))),
      defects_(table("defects", {Say::tr("No."), Say::tr("Defect"), Say::tr("Finding"), Say::tr("Clause")}, 1)) {
    QPushButton* fit = button("fit", Say::tr("Fit"));
    frame_->setFocusPolicy(Qt::TabFocus);
    frame_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    frame_->setMaxVisibleItems(16);
    defects_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    steps_.widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    steps_.widget->setMinimumWidth(470);
    QBoxLayout* left = down({across({{frame_, 1}, fit, ruler_, add_}), {picture_, 7}, {defects_, 2}});
    setLayout(down({banner_, {across({{left, 3}, {steps_.widget, 2}}), 1}}));
    layout()->setContentsMargins({});
    add_->hide();

    for (QPushButton* tool : {ruler_, add_}) {
        tool->setCheckable(true);
        connect(tool, &QPushButton::clicked, this, [this, tool] { choose_tool(tool); });
    }
    connect(fit, &QPushButton::clicked, picture_, [this] { picture_->fit(); });
    connect(frame_, &QComboBox::activated, this, [this](int entry) { choose_frame(entry); });
    connect(defects_, &QTreeWidget::itemSelectionChanged, this, [this] {
        for (const QTreeWidgetItem* row : defects_->selectedItems())
            picture_->show_mark(row->text(0).toUInt() - 1);
    });
    picture_->mark_clicked = [this](std::size_t defect) {
        defects_->setCurrentItem(defects_->findItems(QString::number(defect + 1), Qt::MatchExactly).value(0));
    };
    picture_->box_dragged = [this](const QRectF& box) { add_dragged(box); };
    clear();
}

void UnitView::follow(TestDesk& desk) {
    desk.step_started = [this](const QString& name) {
        instruct({});
        steps_.start(name);
    };
    desk.step_finished = [this](const inspection::StepResult& step) { steps_.finish(step); };
    desk.instructed = [this](const QString& words) { instruct(words); };
    desk.saw = [this](const QImage& preview, const FrameSource& frame) {
        std::erase_if(frames_, [&](const FrameSource& earlier) { return earlier.pattern == frame.pattern; });
        frames_.push_back(frame);
        frame_->setPlaceholderText(word_for(frame.pattern));
        frame_->update();
        if (frame.pattern != recipes::Pattern::dark && frame.pattern != recipes::Pattern::side)
            picture_->show_scene(scene_of(preview));
    };
}

void UnitView::clear() {
    is_testing_ = false;
    steps_.clear();
    defects_->clear();
    frames_.clear();
    stored_layers_.clear();
    frame_->clear();
    frame_->setPlaceholderText(" ");
    frame_->setEnabled(false);
    choose_tool(nullptr);
    picture_->show_words(Say::tr("The unit's picture appears here."));
}

void UnitView::show_nothing(const QString& word, const QString& advice) {
    clear();
    show_advice(word, {}, advice);
}

void UnitView::show_advice(const QString& word, const QString& heading, const QString& advice) {
    banner_->tell(std::nullopt, word, heading, {advice});
}

void UnitView::begin_test(const QString& serial) {
    clear();
    is_testing_ = true;
    serial_under_test_ = serial;
    instruct({});
}

void UnitView::instruct(const QString& words) {
    show_advice(words.isEmpty() ? Say::tr("TESTING") : Say::tr("YOUR TURN"), serial_under_test_,
                words.isEmpty() ? Say::tr("Esc stops the test.") : words);
}

const Scene& UnitView::scene() const {
    return picture_->scene();
}

void UnitView::show_details(const inspection::UnitResult& result, Scene scene, const recipes::Module& module,
                            std::vector<FrameSource> frames) {
    if (is_testing_ && !frames_.empty())
        frames = frames_;
    clear();
    steps_.show_all(result.steps);
    list_defects(result, module);
    if (scene.layers.empty() && result.verdict() == Verdict::error)
        return picture_->show_words(Say::tr("No picture was taken."));
    frames_ = std::move(frames);
    stored_layers_ = scene.layers;
    frame_->addItem(scene.layers.empty() ? Say::tr("A map: no picture was taken")
                                         : Say::tr("Overview, with close-ups"));
    for (const FrameSource& frame : frames_)
        frame_->addItem(word_for(frame.pattern));
    frame_->setCurrentIndex(0);
    frame_->setEnabled(!frames_.empty() && !scene.layers.empty());
    picture_->show_scene(std::move(scene));
}

void UnitView::list_defects(const inspection::UnitResult& result, const recipes::Module& module) {
    // A ruined panel can have thousands. The picture marks them all, and the spreadsheets list them.
    constexpr int most_rows = 200;
    const std::array findings{Say::tr("Allowed"), Say::tr("In doubt"), Say::tr("Rejected")};
    const Scene marked = scene_of(result, {}, module.panel);
    for (const reports::Finding finding :
         {reports::Finding::rejected, reports::Finding::in_doubt, reports::Finding::allowed}) {
        for (std::size_t i = 0; i < result.defects.size() && defects_->topLevelItemCount() < most_rows; ++i) {
            if (marked.marks[i].finding != finding)
                continue;
            const recipes::RuleHeading* rule = rule_on(i, result, module);
            const inspection::Defect& defect = result.defects[i];
            const QString words = message(describe(defect));
            QTreeWidgetItem* row = add_row(
                defects_, {QString::number(i + 1), defect.is_unproven ? Say::tr("Unproven: %1").arg(words) : words,
                           rule ? findings.at(static_cast<std::size_t>(finding)) : Say::tr("Not counted"),
                           rule ? message(rule->citation.clause) : QString()});
            if (rule)
                row->setToolTip(3, as_tool_tip(message(rule->name) + "\n" + message(describe(rule->citation))));
            if (finding != reports::Finding::allowed)
                emphasise(row, 2, colour_of(finding == reports::Finding::rejected ? Verdict::fail : Verdict::review));
        }
    }
}

void UnitView::show_result(const QString& title, const inspection::UnitResult& result, Scene scene,
                           const recipes::Module& module, std::vector<FrameSource> frames) {
    show_details(result, std::move(scene), module, std::move(frames));
    banner_->tell(result.verdict(), word_for(result.verdict()).toUpper(),
                  heading_for({title, Say::tr("not stored")}, result.verdict(), result.defect_class()),
                  reasons_in_words(result));
}

Verdict UnitView::show_run(const db::Database& database, const db::LotRecord& record, db::RunId id) {
    const db::Run run = db::stored_run(database, id);
    const recipes::Module module = recipes::read_module(record.lot.recipe);
    // Those that a person added follow the station's own.
    inspection::UnitResult shown = run.result;
    QStringList reasons;
    for (const db::Ruling& ruling : record.rulings) {
        if (ruling.known.runs.contains(id))
            reasons.prepend(message(reports::describe(ruling)));
        if (ruling.run != id)
            continue;
        if (ruling.added)
            shown.defects.push_back(*ruling.added);
        if (const auto* rule = ruling.added ? rule_on(shown.defects.size() - 1, shown, module) : nullptr;
            rule && ruling.decides())
            shown.breaches.push_back({.heading = *rule, .defects = {shown.defects.size() - 1}});
    }
    const db::Evidence evidence = db::evidence_of(database, id);
    if (evidence.is_elsewhere)
        reasons << Say::tr("Another bench made this test, and its pictures are not here.");
    if (run.vision && !run.vision->drift.empty())
        reasons << message(station::drift_in_words(run.vision));
    show_details(shown, scene_of(shown, evidence, module.panel), module,
                 frames_in(station::capture_folder(database.file(), id)));

    Verdict verdict = run.result.verdict();
    recipes::DefectClass defect_class = run.result.defect_class();
    db::RunId explained = id;
    if (const db::Unit* unit = record.unit_with(id); unit && record.lot.purpose == db::Purpose::inspection) {
        const db::Run& counted = record.runs.at(unit->run);
        if (counted.id != id)
            reasons.prepend(Say::tr("This test gave “%1”. In the lot, another test of the unit counts, as “%2”.")
                                .arg(word_for(verdict, defect_class), word_for(unit->verdict(), unit->defect_class())));
        // The large word is the unit's, so that none is shipped on its luckier test. Only a test that broke off says
        // so.
        if (verdict != Verdict::error || unit->verdict() == Verdict::fail || unit->ruling) {
            verdict = unit->verdict();
            defect_class = unit->defect_class();
            explained = counted.id;
        }
    }
    if (std::ranges::any_of(
            record.units,
            [&](const db::Unit& unit) { return unit.serial == run.serial && station::awaits_decision(unit); }) &&
        verdict == Verdict::fail)
        reasons.prepend(Say::tr("It is not yet inspected for major defects. Test it again, or review it."));
    if (run.reference) {
        // A known-bad sample that fails is good news.
        banner_->tell(run.reference->hit ? Verdict::pass : Verdict::error,
                      run.reference->hit ? Say::tr("BENCH OK") : Say::tr("MISSED"),
                      to_qt(run.serial) + "  ·  " + Say::tr("reference sample"), {message(run.reference->words)});
        return verdict;
    }
    QStringList heading{to_qt(run.serial)};
    if (run.stage)
        heading << (run.stage == db::Stage::before ? Say::tr("before the stress") : Say::tr("after the stress"));
    if (run.vision && run.vision->used_taught())
        heading << Say::tr("taught reference %1").arg(run.vision->taught->version);
    if (run.bench.simulated)
        heading << Say::tr("simulated");
    banner_->tell(verdict, word_for(verdict).toUpper(), heading_for(heading, verdict, defect_class),
                  reasons +
                      reasons_in_words(explained == id ? run.result : db::stored_run(database, explained).result));
    return verdict;
}

void UnitView::choose_frame(int entry) {
    try {
        const QImage image = entry > 0 ? frames_.at(entry - 1).load() : QImage();
        picture_->show_layers(entry > 0 ? scene_of(image).layers : stored_layers_);
    } catch (const std::exception&) {
        // The retention rule may have taken it since it was listed.
        frame_->setItemText(entry, Say::tr("This frame can no longer be read"));
        picture_->show_layers({});
    }
}

void UnitView::choose_tool(QPushButton* pressed) {
    for (QPushButton* tool : {ruler_, add_})
        if (tool != pressed)
            tool->setChecked(false);
    using enum PictureView::Tool;
    picture_->use(ruler_->isChecked() ? ruler : add_->isChecked() ? box : pan);
}

void UnitView::offer_to_add(std::function<void(const inspection::Defect&)> add) {
    add_defect_ = scene().from_mm ? std::move(add) : nullptr;
    add_->setVisible(static_cast<bool>(add_defect_));
}

void UnitView::add_dragged(const QRectF& box) {
    choose_tool(nullptr);
    if (!add_defect_)
        return;
    const QTransform to_mm = scene().from_mm->inverted();
    const QPointF centre = to_mm.map(box.center());
    const auto side = [&](QPointF end) { return to_mm.map(QLineF(box.topLeft(), end)).length(); };
    const std::pair<double, double> sides = std::minmax({side(box.topRight()), side(box.bottomLeft())});
    // A copy, since adding takes the offer back and makes it anew.
    const auto add = add_defect_;
    add({.centre = recipes::PointMm{centre.x(), centre.y()},
         .size = inspection::DefectSize{sides.second, sides.first}});
}

}  // namespace lcmqa::gui
