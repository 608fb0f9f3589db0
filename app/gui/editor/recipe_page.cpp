#include "app/gui/editor/recipe_page.hpp"

#include "app/gui/editor/document_editor.hpp"
#include "app/gui/editor/table_chart.hpp"
#include "app/gui/unit/unit_view.hpp"
#include "app/gui/widgets/form.hpp"
#include "app/station/bench/simulated_unit.hpp"
#include "app/station/lots/lots.hpp"
#include "app/station/test_unit.hpp"
#include "db/lots.hpp"
#include "db/revisions.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/schema/differences.hpp"
#include "text/identifier.hpp"

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

enum RecipeTab { edit_tab, try_tab, revisions_tab };

std::optional<recipes::Mistake> mistake_in_draft(const Document& draft) {
    const auto read = recipes::read_draft(draft);
    return std::holds_alternative<recipes::Mistake>(read) ? std::optional(std::get<recipes::Mistake>(read))
                                                          : std::nullopt;
}

}  // namespace

RecipePage::RecipePage(Workplace& place)
    : Page(place), modules_(named<QComboBox>("edited_module")), standing_(new LineLabel("recipe_standing")),
      tabs_(named<QTabWidget>("recipe_tabs")), chart_(new TableChart),
      editor_(new DocumentEditor(recipes::draft_keys(), mistake_in_draft, chart_)), fault_(fault_choice("trial_fault")),
      trial_(new UnitView),
      history_(table("revisions",
                     {Say::tr("No."), Say::tr("When"), Say::tr("Who"), Say::tr("Reason"), Say::tr("State")}, 3)),
      difference_(named<QPlainTextEdit>("difference")),
      copy_(action_button("copy_module", Say::tr("&New module from this one…"), [this] { ask_to_copy(); })),
      save_(action_button("save_revision", Say::tr("&Save as a revision…"), [this] { ask_to_save(); })),
      try_(action_button("try", Say::tr("&Try on the simulated bench"), [this] { try_draft(); })),
      stop_(action_button("stop_trial", Say::tr("Stop"), [this] { stop(); })),
      release_(action_button("release", Say::tr("&Replay stored tests, then release…"), [this] { replay_chosen(); })),
      restore_(action_button("restore", Say::tr("&Edit this revision"), [this] {
          const Document draft = recipes::draft_of(revisions_.at(chosen_row(history_).value()).recipe);
          unless_unsaved([this, draft] {
              editor_->load(draft, draft == recipes::draft_of(revisions_.front().recipe));
              tabs_->setCurrentIndex(edit_tab);
          });
      })) {
    modules_->setFixedWidth(240);
    difference_->setReadOnly(true);
    difference_->setTabChangesFocus(true);
    trial_->follow(desk());
    forget_trial();
    tabs_->addTab(editor_, {});
    tabs_->addTab(
        holder_of(down({across({caption(Say::tr("Simulated &fault"), fault_), fault_, stop_, {}}), {trial_, 1}}), 8),
        Say::tr("Trial"));
    tabs_->addTab(holder_of(down({{history_, 1},
                                  paragraph("hint", Say::tr("What this revision changed")),
                                  {difference_, 1},
                                  across({release_, restore_, {}})}),
                            8),
                  Say::tr("Re&visions"));
    lay_out(down({across({caption(Say::tr("&Module"), modules_), modules_, {standing_, 1}, copy_, try_, save_}),
                  notice(),
                  {tabs_, 1}}));
    chart_->hide();

    editor_->changed = [this] {
        show_chart();
        enable_controls();
    };
    connect(modules_, &QComboBox::textActivated, this, [this](const QString& name) {
        modules_->setCurrentText(to_qt(module_));
        attempt([&] { unless_unsaved([this, name] { open(name.toStdString()); }); });
    });
    connect(history_, &QTreeWidget::itemSelectionChanged, this, [this] {
        difference_->setPlainText(chosen_row(history_) ? message(revisions_.at(*chosen_row(history_)).difference)
                                                       : QString());
        enable_controls();
    });
}

bool RecipePage::has_unsaved_work() const {
    return editor_->is_changed();
}

void RecipePage::refresh() {
    if (module_.empty())
        return open(workplace().lot.empty() ||
                            !station::latest_recipe(database(), db::lot_named(database(), workplace().lot).module)
                        ? recipes::demonstration_module_name()
                        : db::lot_named(database(), workplace().lot).module);
    list_modules();
    list_revisions();
}

void RecipePage::take_focus() {
    if (!focusWidget() || focusWidget() == this || !focusWidget()->isVisible())
        tabs_->currentWidget()->setFocus();
    else
        focusWidget()->setFocus();
}

void RecipePage::open(const std::string& module) {
    editor_->load(recipes::draft_of(station::latest_recipe(database(), module).value()));
    module_ = module;
    notice()->hide();
    forget_trial();
    refresh();
}

void RecipePage::forget_trial() {
    trial_->show_nothing(Say::tr("READY"),
                         Say::tr("A trial runs the recipe as it stands in the editor, and stores nothing."));
}

void RecipePage::list_modules() {
    modules_->clear();
    for (const std::string& name : station::module_names(database(), false))
        modules_->addItem(to_qt(name));
    if (modules_->findText(to_qt(module_)) < 0)
        modules_->addItem(to_qt(module_));
    modules_->setCurrentText(to_qt(module_));
}

void RecipePage::list_revisions() {
    history_->clear();
    revisions_ = db::revisions(database(), module_);
    const std::optional<db::Revision> in_force = db::released_revision(database(), module_);
    for (const db::Revision& each : revisions_) {
        const QString state = in_force && in_force->number == each.number
                                  ? Say::tr("In force, released by %1").arg(to_qt(each.released->name))
                              : each.released ? Say::tr("Released earlier")
                                              : Say::tr("Not released");
        add_row(history_, {QString::number(each.number), local_time(each.saved.time), to_qt(each.saved.name),
                           to_qt(each.reason), state});
    }
    history_->setCurrentItem(history_->topLevelItem(0));
    const bool is_shipped = std::ranges::count(recipes::shipped_module_names(), module_) > 0;
    standing_->setText(in_force     ? Say::tr("New lots take revision %1.").arg(in_force->number)
                       : is_shipped ? Say::tr("New lots take the shipped recipe.")
                                    : Say::tr("It is not released yet."));
}

void RecipePage::show_chart() {
    const Document& draft = editor_->document();
    const std::string& path = editor_->path_in_view();
    const auto read = path.starts_with("standard.table.")
                          ? recipes::read_draft(draft, draft.text_at(path + ".profiles.0"))
                          : recipes::Mistake{};
    const auto* module = std::get_if<recipes::Module>(&read);
    chart_->setVisible(module != nullptr);
    for (std::size_t table = 0; module && table < module->standard.tables.size(); ++table)
        if (module->standard.tables[table].heading.name.english() == text::trimmed(draft.text_at(path + ".name")))
            chart_->show_table(*module, table);
}

void RecipePage::unless_unsaved(const std::function<void()>& go_on) {
    if (has_unsaved_work())
        present(discard_form(go_on, this));
    else
        go_on();
}

recipes::Module RecipePage::drafted() {
    if (mistake_in_draft(editor_->document()))
        tabs_->setCurrentIndex(edit_tab);
    editor_->require_valid();
    return std::get<recipes::Module>(recipes::read_draft(editor_->document()));
}

void RecipePage::ask_to_copy() {
    auto* form = new Form(Say::tr("A new module, from a copy of %1").arg(to_qt(module_)), Say::tr("Copy"), this);
    auto* name = form->add<QLineEdit>("new_module", Say::tr("Part &number"));
    form->add_words("hint",
                    Say::tr("Start from the module with the same controller. Then go down the outline with the "
                            "vendor's specification beside you: every limit and clause is still the old module's."));
    if (has_unsaved_work())
        form->add_words("unsaved", Say::tr("Your unsaved changes go into the copy, and not into this module."));
    form->action = [this, name] {
        const std::string typed =
            text::checked_name(name->text().toStdString(), say("name_of.module_name", "module's name"));
        for (const std::string& other : station::module_names(database(), false))
            if (text::same_name(other, typed))
                refuse(Say::tr("There is already a module of that name."));
        editor_->load(recipes::draft_copied_from(recipes::text_of(editor_->document()), typed), false);
        module_ = typed;
        forget_trial();
        refresh();
        tabs_->setCurrentIndex(edit_tab);
        editor_->go_to("module.vendor");
    };
    present(form);
}

void RecipePage::ask_to_save() {
    const recipes::Module module = drafted();
    if (module.name != module_ && station::latest_recipe(database(), module.name))
        refuse(Say::tr("There is already a module of that name."));
    const station::Actor author = workplace().actor();
    auto* form = new Form(Say::tr("Save a revision of %1").arg(to_qt(module.name)), Say::tr("Save"), this);
    auto* reason = form->add<QLineEdit>("reason", Say::tr("&Reason"));
    auto* changes = form->add<QPlainTextEdit>("changes", Say::tr("Changes"));
    const auto before = station::latest_recipe(database(), module.name);
    changes->setPlainText(message(before ? text::lines(differences(recipes::draft_of(*before), editor_->document()))
                                         : say("editor.new_module", "A new module.")));
    changes->setReadOnly(true);
    changes->setTabChangesFocus(true);
    form->setMinimumWidth(800);
    form->action = [=, this] {
        const db::Revision saved = station().save_revision(author, module.source, reason->text().toStdString());
        editor_->mark_saved();
        module_ = saved.module;
        refresh();
        tabs_->setCurrentIndex(revisions_tab);
        tell(Notice::news, Say::tr("Revision %1 is saved. New lots take it once it is released.").arg(saved.number));
    };
    present(form);
}

void RecipePage::try_draft() {
    const recipes::Module module = drafted();
    const auto fault = static_cast<fixtures::SimFault>(fault_->currentIndex());
    const QString title = to_qt(module.name) + "  ·  " + Say::tr("simulated");
    tabs_->setCurrentIndex(try_tab);
    trial_->begin_test(title);
    start([=, this](OperatorAtWindow& person, const std::stop_token& stop) -> Job::Sequel {
        const station::Trial trial = station::try_recipe(module, fault, person, stop);
        return [=, this] {
            trial_->show_result(title, trial.result, scene_of(trial.result, trial.evidence, module.panel), module);
        };
    });
}

void RecipePage::replay_chosen() {
    const db::Revision revision = revisions_.at(chosen_row(history_).value());
    start([this, revision, file = database().file()](OperatorAtWindow&, const std::stop_token& stop) -> Job::Sequel {
        return [this, revision, replay = station::replay(db::Database(file), revision.recipe, stop)] {
            ask_to_release(revision, replay);
        };
    });
    tell(Notice::news, Say::tr("Replaying the stored tests. Esc stops it."));
}

void RecipePage::ask_to_release(const db::Revision& revision, const station::Replay& replay) {
    auto* form = new Form(Say::tr("Release revision %1 of %2").arg(revision.number).arg(to_qt(revision.module)),
                          Say::tr("Release"), this);
    form->add_words("replayed", Say::tr("Stored units that would get another verdict: %1 of %2. No record changes, and "
                                        "open lots keep their recipe.")
                                    .arg(replay.changes.size())
                                    .arg(replay.units));
    form->add_words("hint", Say::tr("New steps, checklist answers and chips cannot be replayed."));
    for (const Message& warning : replay.warnings)
        form->add_words("replay_warning", message(warning));
    if (has_unsaved_work())
        form->add_words("unsaved", Say::tr("The editor's unsaved changes are not in this revision."));
    if (!replay.changes.empty()) {
        QTreeWidget* changes = table(
            "replay", {Say::tr("Lot"), Say::tr("Serial"), Say::tr("Was"), Say::tr("Would be"), Say::tr("Why")}, 4);
        for (const auto& [lot, serial, before, after] : replay.changes) {
            const std::vector<Message> why = reasons(after.verdict() == inspection::Verdict::pass ? before : after);
            add_row(changes,
                    {to_qt(lot), to_qt(serial), word_for(before.verdict(), before.defect_class()),
                     word_for(after.verdict(), after.defect_class()), why.empty() ? QString() : message(why.front())});
        }
        form->fields->addRow(changes);
        form->setMinimumWidth(1100);
    }
    const auto who = form->ask_who(database(), workplace().person(), Say::tr("This takes a QA engineer."));
    form->action = [=, this] {
        station().release_revision(station().sign_in(who()), revision.module, revision.number);
        refresh();
        tell(Notice::news, Say::tr("New lots take revision %1.").arg(revision.number));
    };
    present(form);
}

void RecipePage::enable_controls() {
    const bool idle = !is_busy();
    for (QWidget* each : std::initializer_list<QWidget*>{modules_, copy_, try_, editor_, fault_})
        each->setEnabled(idle);
    save_->setEnabled(idle && has_unsaved_work());
    stop_->setEnabled(!idle);
    release_->setEnabled(idle && chosen_row(history_));
    restore_->setEnabled(idle && chosen_row(history_));
    tabs_->setTabText(edit_tab, has_unsaved_work() ? Say::tr("E&dit (not saved)") : Say::tr("E&dit"));
}

}  // namespace lcmqa::gui
