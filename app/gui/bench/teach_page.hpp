#pragma once

#include "app/gui/page.hpp"

namespace lcmqa::gui {

class PictureView;

/// Teaching the bench in three steps: photograph good units, compare them and store the result, release it.
class TeachPage : public Page {
public:
    explicit TeachPage(Workplace& place);

    bool has_unsaved_work() const override { return !candidates_.empty(); }
    void synced() override { list_versions(); }

protected:
    void refresh() override;
    void enable_controls() override;
    void take_focus() override;

private:
    void make_layout();
    recipes::Module chosen_module() const;
    std::string bench_name() const;

    void photograph();
    void remove_sample();
    void compare();
    void ask_to_store();
    void list_samples(std::size_t chosen);
    void show_sample();

    void list_versions();
    void show_version();
    const db::Teaching* chosen_version() const;
    void release();
    void ask_to_withdraw();

    QComboBox* module_;
    QComboBox* fault_;
    QLabel* in_force_ = paragraph("in_force");
    QPushButton* photograph_;
    QPushButton* stop_;
    QPushButton* remove_;
    QPushButton* compare_;
    QPushButton* store_;
    QPushButton* release_;
    QPushButton* withdraw_;
    QTreeWidget* sample_table_;
    QTreeWidget* version_table_;
    PictureView* picture_;
    QLabel* details_ = paragraph("details");

    /// As it was when the first of the candidates was photographed.
    recipes::Module taught_module_;
    std::vector<station::Candidate> candidates_;
    int photographed_ = 0;
    /// Of exactly these candidates.
    std::optional<station::Lesson> lesson_;
    std::vector<db::Teaching> versions_;
};

}  // namespace lcmqa::gui
