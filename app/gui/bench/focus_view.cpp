#include "app/gui/bench/focus_view.hpp"

#include "app/gui/unit/picture_view.hpp"
#include "app/gui/widgets/look.hpp"
#include "app/station/bench/hold_pattern.hpp"
#include "inspection/vision/capture.hpp"

#include <QProgressBar>
#include <thread>

namespace lcmqa::gui {

FocusView::FocusView()
    : picture_(new PictureView), figure_(paragraph("figure")), best_words_(paragraph("best_focus")),
      bar_(new QProgressBar) {
    bar_->setTextVisible(false);
    QWidget* side = holder_of(down({paragraph("title", Say::tr("Sharpness")), figure_, bar_, best_words_, {}}));
    side->setFixedWidth(260);
    setLayout(across({{picture_, 1}, side}));
    layout()->setContentsMargins({});
    reset();
}

void FocusView::reset() {
    best_ = 0;
    figure_->setText("–");
    best_words_->clear();
    bar_->setValue(0);
    picture_->show_words(Say::tr("The live picture appears here."));
}

void FocusView::take_frames_of(OperatorAtWindow& person) {
    person.takes_frames = [this, &person](const inspection::Frame& frame) {
        // Fast enough for a hand on the lens, and slow enough for the window to keep up with any camera.
        constexpr std::chrono::milliseconds between_frames{80};
        const cv::Size size(std::min(frame.pixels.cols, 640), std::min(frame.pixels.rows, 360));
        const cv::Rect middle({(frame.pixels.cols - size.width) / 2, (frame.pixels.rows - size.height) / 2}, size);
        person.post([this, image = preview_of({frame.pattern, frame.pixels(middle)}),
                     sharpness = station::sharpness_of(frame)] { show_frame(image, sharpness); });
        std::this_thread::sleep_for(between_frames);
    };
}

void FocusView::show_frame(const QImage& middle, double sharpness) {
    best_ = std::max(best_, sharpness);
    if (picture_->scene().layers.empty())
        picture_->show_scene(scene_of(middle));
    else
        picture_->show_layers(scene_of(middle).layers);
    figure_->setText(QString::number(sharpness, 'f', 2));
    bar_->setValue(best_ > 0 ? qRound(100 * sharpness / best_) : 0);
    best_words_->setText(Say::tr("The best so far is %1.").arg(best_, 0, 'f', 2));
}

}  // namespace lcmqa::gui
