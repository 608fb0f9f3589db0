#pragma once

#include "app/gui/page.hpp"
#include "app/station/lots/switching.hpp"
#include "app/station/quality/quality.hpp"

class QSpinBox;

namespace lcmqa::gui {

class Plot;

/// Each supplier of each module: yield, capability and control charts, and the inspection that its next lot gets.
class QualityPage : public Page {
public:
    explicit QualityPage(Workplace& place);

protected:
    void refresh() override;
    void enable_controls() override;

private:
    const station::Source* source() const;
    const station::SourceQuality* quality() const;
    void list_sources();
    void show_source();
    void show_charts();
    void ask_to_switch(inspection::SwitchingAct act);

    QTreeWidget* list_;
    QSpinBox* lots_;
    QLabel* yield_;
    QTreeWidget* steps_;
    std::array<Plot*, 2> charts_;
    QLabel* signals_;
    QLabel* switching_;
    std::array<QPushButton*, 3> acts_{};
    std::vector<station::Source> sources_;
    std::vector<station::SourceQuality> qualities_;
};

}  // namespace lcmqa::gui
