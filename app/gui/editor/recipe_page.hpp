#pragma once

#include "app/gui/page.hpp"
#include "app/station/site/revisions.hpp"
#include "db/revisions.hpp"
#include "recipes/schema/document.hpp"

class QPlainTextEdit;
class QTabWidget;

namespace lcmqa::gui {

class DocumentEditor;
class TableChart;
class UnitView;

/// A recipe from its editing, through a trial on the simulated bench, to its release.
class RecipePage : public Page {
public:
    explicit RecipePage(Workplace& place);

    bool has_unsaved_work() const override;

protected:
    void refresh() override;
    void enable_controls() override;
    void take_focus() override;

private:
    void open(const std::string& module);
    void forget_trial();
    void list_modules();
    void list_revisions();
    void show_chart();
    void unless_unsaved(const std::function<void()>& go_on);
    /// Goes to the mistake and throws, if there is one.
    recipes::Module drafted();
    void ask_to_copy();
    void ask_to_save();
    void try_draft();
    void replay_chosen();
    void ask_to_release(const db::Revision& revision, const station::Replay& replay);

    QComboBox* modules_;
    QLabel* standing_;
    QTabWidget* tabs_;
    TableChart* chart_;
    DocumentEditor* editor_;
    QComboBox* fault_;
    UnitView* trial_;
    QTreeWidget* history_;
    QPlainTextEdit* difference_;
    QPushButton* copy_;
    QPushButton* save_;
    QPushButton* try_;
    QPushButton* stop_;
    QPushButton* release_;
    QPushButton* restore_;
    /// That of the recipe which was opened, or of the copy.
    std::string module_;
    std::vector<db::Revision> revisions_;
};

}  // namespace lcmqa::gui
