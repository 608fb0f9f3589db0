#pragma once

#include "app/gui/testing/question.hpp"
#include "app/station/operator.hpp"

#include <QElapsedTimer>

class QTableWidget;

namespace lcmqa::gui {

class ChipPanel;

/// Every workmanship item at once, so that a clean unit costs one key.
class ChecklistQuestion : public Question<station::ChecklistAnswer> {
public:
    ChecklistQuestion(std::vector<recipes::ChecklistItem> items, const recipes::Glass& glass, QWidget* page);

protected:
    bool holds_untaken_input() const override;
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void go_to_row(int row);
    void toggle(std::size_t item);
    station::ChecklistAnswer as_asked(bool is_whole) const;
    void give_answer();
    void add_chip();
    void show_findings();

    /// As shown: those of the lot, which the test gives last, come first so that they are not out of sight.
    std::vector<recipes::ChecklistItem> items_;
    std::size_t of_lot_;
    recipes::Glass glass_;
    QTableWidget* list_;
    ChipPanel* chips_;
    QPushButton* done_ = nullptr;
    decltype(station::ChecklistAnswer::faults) faults_;
    bool stray_typing_ = false;
    int row_ = 0;
    QElapsedTimer shown_for_;
};

}  // namespace lcmqa::gui
