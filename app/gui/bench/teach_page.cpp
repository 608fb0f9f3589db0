#include "app/gui/bench/teach_page.hpp"

#include "app/gui/unit/picture_view.hpp"
#include "app/gui/widgets/form.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "app/station/site/revisions.hpp"
#include "app/station/teaching/bench_sample.hpp"
#include "db/lots.hpp"
#include "inspection/vision/reference/teach.hpp"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

using db::SampleUse;
using db::TeachingState;

QString word_for_use(SampleUse use) {
    if (use == SampleUse::good)
        return Say::tr("Good");
    return use == SampleUse::doubtful ? Say::tr("Kept: look at it") : Say::tr("Left out");
}

QString word_for_state(TeachingState state) {
    switch (state) {
    case TeachingState::unreleased:
        return Say::tr("Not released");
    case TeachingState::in_force:
        return Say::tr("In force");
    case TeachingState::replaced:
        return Say::tr("Released earlier");
    case TeachingState::withdrawn:
        break;
    }
    return Say::tr("Withdrawn");
}

}  // namespace

TeachPage::TeachPage(Workplace& place)
    : Page(place), module_(named<QComboBox>("teach_module")), fault_(fault_choice("teach_fault")),
      photograph_(action_button("photograph", Say::tr("&Photograph this unit"), [this] { photograph(); })),
      stop_(action_button("stop_teaching", Say::tr("Stop"), [this] { stop(); })),
      remove_(action_button("remove_sample", Say::tr("Remo&ve the sample"), [this] { remove_sample(); })),
      compare_(action_button("compare", Say::tr("&Compare the samples"), [this] { compare(); })),
      store_(action_button("store_taught", Say::tr("&Store as a new version…"), [this] { ask_to_store(); })),
      release_(action_button("release_taught", Say::tr("&Release this version"), [this] { release(); })),
      withdraw_(action_button("withdraw_taught", Say::tr("&Withdraw it…"), [this] { ask_to_withdraw(); })),
      sample_table_(table("samples", {Say::tr("Sample"), Say::tr("Result"), Say::tr("Why")}, 2)),
      version_table_(table(
          "versions",
          {Say::tr("Version"), Say::tr("State"), Say::tr("Samples"), Say::tr("Taught"), Say::tr("By"), Say::tr("Why")},
          5)),
      picture_(new PictureView) {
    make_layout();
    desk().saw = [this](const QImage& preview, const FrameSource& frame) {
        if (frame.pattern != recipes::Pattern::dark && frame.pattern != recipes::Pattern::side)
            picture_->show_scene(scene_of(preview));
    };
    connect(module_, &QComboBox::activated, this, [this] { attempt([this] { list_versions(); }); });
    connect(sample_table_, &QTreeWidget::itemSelectionChanged, this, [this] { attempt([this] { show_sample(); }); });
    connect(version_table_, &QTreeWidget::itemSelectionChanged, this, [this] { attempt([this] { show_version(); }); });
    show_sample();
}

void TeachPage::make_layout() {
    module_->setMinimumWidth(220);
    QWidget* simulation = holder_of(across({caption(Say::tr("Simulated &fault"), fault_), fault_}));
    const auto step = [](const QString& words) { return paragraph("question", words); };
    QBoxLayout* steps =
        down({step(Say::tr("1  Put a clean, good unit in the socket. Photograph %1 to %2 different units.")
                       .arg(inspection::fewest_samples)
                       .arg(inspection::most_samples)),
              across({photograph_, stop_, remove_, {}}),
              {sample_table_, 3},
              step(Say::tr("2  Compare them. A bad unit is pointed out, and left out.")),
              across({compare_, store_, {}}),
              step(Say::tr("3  A QA engineer releases the version. Tests use it from then on.")),
              {version_table_, 2},
              across({release_, withdraw_, {}})});
    lay_out(down({across({caption(Say::tr("&Module"), module_), module_, {in_force_, 1}, simulation}),
                  {across({{steps, 1}, {down({{picture_, 1}, details_}), 1}}), 1}}));
    simulation->setVisible(workplace().is_simulated());
}

recipes::Module TeachPage::chosen_module() const {
    return station::recipe_in_force(&database(), module_->currentText().toStdString()).module;
}

std::string TeachPage::bench_name() const {
    return station::load_bench(workplace().bench).name;
}

void TeachPage::refresh() {
    const QString chosen = has_unsaved_work() || workplace().lot.empty()
                               ? module_->currentText()
                               : to_qt(db::lot_named(database(), workplace().lot).module);
    module_->clear();
    for (const std::string& name : station::module_names(database(), true))
        module_->addItem(to_qt(name));
    module_->setCurrentText(chosen);
    list_versions();
}

void TeachPage::photograph() {
    workplace().actor();
    if (candidates_.empty()) {
        taught_module_ = chosen_module();
        photographed_ = 0;
    }
    const station::SampleRequest request{workplace().bench, photographed_ + 1,
                                         static_cast<fixtures::SimFault>(fault_->currentIndex())};
    details_->clear();
    start(
        [this, request, module = taught_module_](OperatorAtWindow& person, const std::stop_token& stop) -> Job::Sequel {
            return [this, candidate = photograph_sample(request, module, person, stop)] {
                if (!candidate.sample)
                    refuse(Say::tr("This unit cannot be a sample.") + " " + message(candidate.fault));
                ++photographed_;
                candidates_.push_back(candidate);
                lesson_.reset();
                fault_->setCurrentIndex(0);
                list_samples(candidates_.size() - 1);
            };
        });
}

void TeachPage::remove_sample() {
    candidates_.erase(candidates_.begin() + static_cast<std::ptrdiff_t>(chosen_row(sample_table_).value()));
    lesson_.reset();
    list_samples(0);
}

void TeachPage::compare() {
    start([this, candidates = candidates_, module = taught_module_](OperatorAtWindow&,
                                                                    const std::stop_token&) -> Job::Sequel {
        return [this, lesson = teach_from(candidates, module)] {
            lesson_ = lesson;
            const auto oddest = std::ranges::max_element(lesson.samples, {}, &station::JudgedSample::use);
            list_samples(static_cast<std::size_t>(oddest - lesson.samples.begin()));
            if (!lesson.reference)
                tell(Notice::problem, Say::tr("Too few good samples are left. Photograph more units."));
            else if (oddest->use != SampleUse::good)
                tell(Notice::problem, Say::tr("Sample %1 differs from the others. Look at its picture before you store "
                                              "the version.")
                                          .arg(to_qt(oddest->candidate.name)));
            else
                tell(Notice::news, Say::tr("The samples agree. Store them as a new version."));
        };
    });
}

void TeachPage::ask_to_store() {
    workplace().actor();
    auto* form = new Form(Say::tr("Store the taught reference"), Say::tr("Store"), this);
    auto* reason = form->add<QLineEdit>("reason", Say::tr("&Why it is taught"));
    form->action = [this, reason] {
        const db::Teaching stored =
            station().store_lesson(workplace().actor(), bench_name(), taught_module_, lesson_.value(),
                                   as_is(reason->text().trimmed().toStdString()));
        candidates_.clear();
        lesson_.reset();
        list_samples(0);
        list_versions();
        tell(Notice::news, Say::tr("It is stored as version %1, for a QA engineer to release.").arg(stored.version));
    };
    present(form);
}

void TeachPage::list_samples(std::size_t chosen) {
    {
        const QSignalBlocker not_the_users_choice(sample_table_);
        sample_table_->clear();
        for (std::size_t i = 0; i < candidates_.size(); ++i) {
            const station::JudgedSample* judged = lesson_ ? &lesson_->samples.at(i) : nullptr;
            QTreeWidgetItem* row = add_row(sample_table_, {to_qt(candidates_[i].name),
                                                           judged ? word_for_use(judged->use) : Say::tr("Photographed"),
                                                           judged ? message(judged->why) : QString()});
            if (judged && judged->use != SampleUse::good)
                emphasise(row, 1,
                          colour_of(judged->use == SampleUse::left_out ? inspection::Verdict::fail
                                                                       : inspection::Verdict::review));
        }
        sample_table_->setCurrentItem(sample_table_->topLevelItem(static_cast<int>(chosen)));
    }
    show_sample();
}

void TeachPage::show_sample() {
    const std::optional<std::size_t> row = chosen_row(sample_table_);
    details_->clear();
    if (!row)
        return picture_->show_words(Say::tr("The unit's picture appears here."));
    const station::JudgedSample judged = lesson_ ? lesson_->samples.at(*row) : station::JudgedSample{};
    picture_->show_scene(scene_of(judged.result, candidates_.at(*row).evidence, taught_module_.panel));
    details_->setText(message(judged.why));
}

void TeachPage::list_versions() {
    const QSignalBlocker not_the_users_choice(version_table_);
    version_table_->clear();
    versions_ = teachings(database(), module_->currentText().toStdString(), bench_name());
    in_force_->setText(Say::tr("No taught reference is in force for this module on this bench."));
    for (const db::Teaching& each : versions_) {
        QTreeWidgetItem* row = add_row(version_table_, {QString::number(each.version), word_for_state(each.state),
                                                        QString::number(each.samples_used()), local_time(each.by.time),
                                                        to_qt(each.by.name), message(each.reason)});
        if (each.state != TeachingState::in_force)
            continue;
        emphasise(row, 1, colour_of(inspection::Verdict::pass));
        in_force_->setText(Say::tr("Tests of this module on this bench use version %1.").arg(each.version));
    }
    version_table_->setCurrentItem(version_table_->topLevelItem(0));
    if (candidates_.empty())
        show_version();
}

const db::Teaching* TeachPage::chosen_version() const {
    const std::optional<std::size_t> row = chosen_row(version_table_);
    return row ? &versions_.at(*row) : nullptr;
}

void TeachPage::show_version() {
    constexpr qsizetype most_lines = 6;
    QStringList lines;
    if (const db::Teaching* version = chosen_version())
        for (const db::TeachingSample& sample : version->samples)
            if (sample.use != SampleUse::good)
                lines << Say::tr("Version %1, sample %2 (%3): %4")
                             .arg(QString::number(version->version), to_qt(sample.name), word_for_use(sample.use),
                                  message(sample.why));
    details_->setText(lines.mid(std::max<qsizetype>(0, lines.size() - most_lines)).join('\n'));
}

void TeachPage::release() {
    act_or_ask([this, version = *chosen_version()](const station::Actor& actor) {
        station().release_taught(actor, version.module, version.bench, version.version);
        list_versions();
        tell(Notice::news, Say::tr("Version %1 is released.").arg(version.version));
    });
}

void TeachPage::ask_to_withdraw() {
    const db::Teaching version = *chosen_version();
    auto* form = new Form(Say::tr("Withdraw version %1").arg(version.version), Say::tr("Withdraw"), this);
    if (version.state == TeachingState::in_force)
        form->add_words("hint", Say::tr("Tests then use no taught reference, until another version is released."));
    auto* reason = form->add<QLineEdit>("reason", Say::tr("&Why it is withdrawn"));
    form->action = [=, this] {
        act_or_ask([this, version, why = reason->text().toStdString()](const station::Actor& actor) {
            station().withdraw_taught(actor, version.module, version.bench, version.version, why);
            list_versions();
        });
    };
    present(form);
}

void TeachPage::enable_controls() {
    const bool idle = !is_busy();
    const db::Teaching* version = idle ? chosen_version() : nullptr;
    module_->setEnabled(idle && candidates_.empty());
    for (QWidget* each : std::initializer_list<QWidget*>{fault_, sample_table_, version_table_})
        each->setEnabled(idle);
    photograph_->setEnabled(idle && std::ssize(candidates_) < inspection::most_samples);
    stop_->setEnabled(!idle);
    remove_->setEnabled(idle && chosen_row(sample_table_));
    compare_->setEnabled(idle && !lesson_ && std::ssize(candidates_) >= inspection::fewest_samples);
    store_->setEnabled(idle && lesson_ && lesson_->reference);
    release_->setEnabled(version && version->state != TeachingState::in_force);
    withdraw_->setEnabled(version && version->state != TeachingState::withdrawn);
}

void TeachPage::take_focus() {
    if (photograph_->isEnabled())
        photograph_->setFocus();
    else
        setFocus();
}

}  // namespace lcmqa::gui
