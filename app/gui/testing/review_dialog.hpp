#pragma once

#include "app/gui/unit/scene.hpp"
#include "app/station/lots/rulings.hpp"
#include "app/station/station.hpp"

#include <QDialog>

class QLabel;
class QLineEdit;
class QTreeWidget;

namespace lcmqa::gui {

class PictureView;

/// Goes through a unit's doubts, each with its picture, its size and its limit. Nothing is recorded before the last one
/// is decided. If recording throws, the dialog stays and shows the cause.
class ReviewDialog : public QDialog {
public:
    /// `run` is the one in the scene, at this position in its lot.
    ReviewDialog(const db::Run& run, std::size_t position, std::vector<db::UnitPoint> doubts, const Scene& scene,
                 QWidget* page);

    std::function<void(const std::vector<station::Decision>&, const std::string& remark)> settle;
    std::function<void(const std::string& remark)> retake;

private:
    void show_doubt();
    void decide(bool rejects);
    void record(const std::function<void(const std::string& remark)>& store);

    db::Run run_;
    std::size_t position_;
    std::vector<db::UnitPoint> doubts_;
    std::vector<station::Decision> decisions_;
    PictureView* picture_;
    QLabel* title_;
    QLabel* rule_;
    QTreeWidget* sizes_;
    QLineEdit* remark_;
    QLabel* problem_;
    QPushButton* reject_;
    QWidget* evidence_;
};

}  // namespace lcmqa::gui
