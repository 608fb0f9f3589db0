#pragma once

#include "app/gui/page.hpp"
#include "app/gui/records/picture_files.hpp"
#include "db/search.hpp"

class QLineEdit;
class QTabWidget;

namespace lcmqa::gui {

class Plot;
class UnitView;

/// Finds stored tests and shows each with its pictures, its power traces and its unit's history.
class RecordsPage : public Page {
public:
    explicit RecordsPage(Workplace& place);

protected:
    void refresh() override;
    void enable_controls() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    db::RunQuery query() const;
    void show_found(const db::FoundRun& found);
    void show_traces(db::RunId run);
    void show_history(const db::FoundRun& found, const db::LotRecord& record);
    void ask_to_override();
    void ask_to_withdraw();
    void export_list();
    void open_pictures(bool is_capture);
    void inspect(const PictureWork& work);
    const db::FoundRun& chosen() const { return found_.at(chosen_row(runs_).value()); }

    QLineEdit* serial_;
    QLineEdit* lot_;
    QLineEdit* supplier_;
    QLineEdit* from_;
    QLineEdit* until_;
    QLabel* count_;
    QTreeWidget* runs_;
    QTabWidget* tabs_;
    UnitView* unit_view_;
    std::array<Plot*, 2> traces_;
    QTreeWidget* history_;
    QPushButton* override_;
    QPushButton* withdraw_;
    QPushButton* attach_;
    QPushButton* report_;
    QPushButton* export_list_;
    std::vector<db::FoundRun> found_;
};

}  // namespace lcmqa::gui
