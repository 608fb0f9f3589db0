#pragma once

#include "app/gui/page.hpp"
#include "app/station/test_unit.hpp"

#include <QComboBox>
#include <QTimer>

class QLineEdit;

namespace lcmqa::gui {

class LotPanel;
class UnitView;

/// The operator's page: scan a lot, scan a serial, read the verdict.
class TestPage : public Page {
public:
    explicit TestPage(Workplace& place);

    /// Opens a demonstration lot, if the bench is the simulated one and there is no lot at all.
    void offer_demonstration();
    void synced() override;

protected:
    void refresh() override;
    void enable_controls() override;
    void take_focus() override;
    void work_failed() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Trigger { scan, foot_switch };
    static constexpr const char* demonstration_lot = "DEMO";

    void make_layout();
    void list_lots();
    void show_lot(const std::string& name);
    void read_lot(const std::string& name);
    /// Without each test's details, which are read when they are shown, so that a long shift does not fill the memory.
    static db::LotRecord outline_of(db::LotRecord record);
    void show_unit(const std::string& serial);
    void show_no_unit();
    void forget_pictures();
    /// Why the bench may not test this lot's units yet, or nothing.
    QString gauge_block() const;
    bool is_study() const { return record_ && record_->lot.purpose != db::Purpose::inspection; }
    bool takes_units() const;
    const db::Unit* unit_named(const std::string& serial) const;

    // test_page_scans.cpp
    void prepare_next_unit();
    /// False if it asks for a sign-in instead.
    bool is_signed_in();
    /// As typed, without what the scanner or an input method did to it.
    QString bare(const QString& typed) const;
    void show_not_tested();
    void take_lot(const QString& typed);
    void take_serial(Trigger trigger);
    void take_unit(Trigger trigger);
    station::UnitRequest unit_request() const;
    void check_reference(const recipes::Module& module);
    void start_test();
    void show_tested(station::Tested tested);

    // test_page_dialogs.cpp
    void ask_for_pictures();
    void ask_for_lot(const QString& name);
    void ask_to_close_lot();
    void ask_to_review();
    void ask_to_offer();
    void ask_to_add(const inspection::Defect& as_dragged);

    QComboBox* lots_;
    QLabel* about_lot_;
    QPushButton* new_lot_;
    QPushButton* close_lot_;
    QPushButton* export_;
    QLineEdit* serial_;
    QPushButton* pictures_;
    QPushButton* test_;
    QPushButton* stop_;
    QPushButton* review_;
    QPushButton* offer_;
    QComboBox* fault_;
    QComboBox* stage_ = named<QComboBox>("stage");
    LotPanel* lot_panel_;
    UnitView* unit_view_;
    QTimer pass_timer_;

    std::optional<db::LotRecord> record_;
    std::string shown_serial_;
    /// What was chosen for the next test, and for no other.
    std::optional<station::PhotoRequest> photo_;
    std::filesystem::path capture_;
    /// The repeated serial that the operator has been told of.
    std::string warned_of_;
};

}  // namespace lcmqa::gui
