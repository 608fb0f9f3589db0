#pragma once

#include "app/gui/page.hpp"

class QLineEdit;
class QSpinBox;
class QTabWidget;

namespace lcmqa::gui {

class DocumentEditor;
class FocusView;

/// A bench's set-up as five steps: choose it, describe it, check it, focus its camera, calibrate that.
class BenchPage : public Page {
public:
    explicit BenchPage(Workplace& place);

    bool has_unsaved_work() const override;

protected:
    void refresh() override;
    void enable_controls() override;

private:
    QWidget* make_choice();
    QWidget* make_description();
    QWidget* make_self_check();
    QWidget* make_focusing();
    QWidget* make_calibration();
    QPushButton* stop_button(const QString& name);

    void make_bench_from(const std::string& shipped);
    void list_devices();
    void as_engineer(const QString& title, const std::function<void(const station::Actor&)>& action);
    void save(const station::Actor& engineer);
    void require_saved() const;
    void check();
    void focus_camera();
    void calibrate(const station::Actor& engineer);
    void describe_calibration();

    QTabWidget* steps_;
    DocumentEditor* editor_;
    QPushButton* save_ = nullptr;
    QTreeWidget* parts_ = nullptr;
    QComboBox* module_ = nullptr;
    FocusView* focus_ = nullptr;
    QLabel* calibration_ = nullptr;
    QLineEdit* luminance_ = nullptr;
    QLineEdit* meter_percent_ = nullptr;
    QLineEdit* chessboard_ = nullptr;
    QSpinBox* valid_days_ = nullptr;
    std::vector<QPushButton*> starters_;
    std::vector<QPushButton*> stoppers_;
};

}  // namespace lcmqa::gui
