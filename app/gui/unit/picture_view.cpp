#include "app/gui/unit/picture_view.hpp"

#include "app/gui/widgets/words.hpp"

#include <QKeyEvent>
#include <QPainter>
#include <cmath>

namespace lcmqa::gui {
namespace {

constexpr QRgb picture_ground = 0x20252B;
constexpr QRgb viewing_colour = 0x4FC3F7;
constexpr QRgb active_colour = 0xB39DDB;
constexpr QRgb tool_colour = 0xFF4FD8;
constexpr double closest_zoom = 40;
/// A press that moves less than this is a click.
constexpr double click_px = 4;
/// A press this near to a corner of the region takes hold of it.
constexpr double handle_px = 12;

/// Words on a dark plate, which read on any picture. Returns the plate.
QRectF paint_plate(QPainter& painter, QPointF bottom_left, const QString& words, const QColor& colour) {
    const QSizeF size = painter.fontMetrics().size(0, words) + QSize(8, 2);
    const QRectF plate(bottom_left - QPointF(0, size.height()), size);
    painter.fillRect(plate, QColor(0, 0, 0, 190));
    painter.setPen(colour);
    painter.drawText(plate, Qt::AlignCenter, words);
    return plate;
}

}  // namespace

PictureView::PictureView() {
    setObjectName("picture");
    setMinimumSize(200, 140);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setFocusPolicy(Qt::TabFocus);
}

void PictureView::show_words(const QString& words) {
    show_scene({});
    words_ = words;
}

void PictureView::show_scene(Scene scene) {
    scene_ = std::move(scene);
    words_.clear();
    reduced_ = {};
    chosen_.reset();
    drag_.reset();
    region_.clear();
    fit();
}

void PictureView::show_layers(std::vector<Scene::Layer> layers) {
    scene_.layers = std::move(layers);
    reduced_ = {};
    update();
}

void PictureView::show_mark(std::size_t defect) {
    chosen_ = defect;
    const QRectF box = scene_.marks.at(defect).box;
    const double margin = std::max(30.0, std::min(box.width(), box.height()) / 2);
    frame(box.isNull() ? scene_.extent : box.adjusted(-margin, -margin, margin, margin));
}

void PictureView::use(Tool tool) {
    tool_ = tool;
    drag_.reset();
    setCursor(tool == Tool::pan ? Qt::ArrowCursor : Qt::CrossCursor);
    update();
}

std::optional<double> PictureView::ruler_mm() const {
    if (tool_ != Tool::ruler || !drag_ || !scene_.from_mm)
        return std::nullopt;
    return scene_.from_mm->inverted().map(*drag_).length();
}

QTransform PictureView::view() const {
    return QTransform()
        .translate(width() / 2.0, height() / 2.0)
        .scale(zoom_, zoom_)
        .translate(-centre_.x(), -centre_.y());
}

void PictureView::frame(const QRectF& in_scene) {
    framed_ = in_scene;
    centre_ = in_scene.center();
    if (!in_scene.isEmpty())
        zoom_ = std::min({width() / in_scene.width(), height() / in_scene.height(), closest_zoom});
    update();
}

void PictureView::zoom_at(QPointF in_widget, double factor) {
    if (scene_.extent.isEmpty())
        return;
    const QPointF anchor = view().inverted().map(in_widget);
    const double farthest = std::min(width() / scene_.extent.width(), height() / scene_.extent.height()) / 2;
    zoom_ = std::max(std::min(zoom_ * factor, closest_zoom), farthest);
    pan(in_widget - view().map(anchor));
}

void PictureView::pan(QPointF in_widget) {
    const QPointF wanted = centre_ - in_widget / zoom_;
    centre_ = {std::clamp(wanted.x(), scene_.extent.left(), scene_.extent.right()),
               std::clamp(wanted.y(), scene_.extent.top(), scene_.extent.bottom())};
    framed_ = {};
    update();
}

void PictureView::resizeEvent(QResizeEvent* /*event*/) {
    if (!framed_.isNull())
        frame(framed_);
}

void PictureView::wheelEvent(QWheelEvent* event) {
    zoom_at(event->position(), std::pow(1.002, event->angleDelta().y()));
}

void PictureView::keyPressEvent(QKeyEvent* event) {
    constexpr double step_px = 60;
    const int key = event->key();
    const auto towards = [&](int less, int more) { return key == less ? step_px : key == more ? -step_px : 0; };
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoom_at(QRectF(rect()).center(), key == Qt::Key_Minus ? 1 / 1.5 : 1.5);
    else if (key == Qt::Key_0)
        fit();
    else if (key >= Qt::Key_Left && key <= Qt::Key_Down)
        pan({towards(Qt::Key_Left, Qt::Key_Right), towards(Qt::Key_Up, Qt::Key_Down)});
    else
        QWidget::keyPressEvent(event);
}

void PictureView::mousePressEvent(QMouseEvent* event) {
    pressed_at_ = pointer_ = event->position();
    held_corner_.reset();
    for (qsizetype corner = 0; corner < region_.size(); ++corner)
        if (QLineF(to_widget(region_[corner]), pressed_at_).length() < handle_px)
            held_corner_ = corner;
}

void PictureView::drag_region(QPointF in_widget) {
    const auto in_scene = [&](QPointF place) {
        const QPointF free = view().inverted().map(place);
        return QPointF(std::clamp(free.x(), scene_.extent.left(), scene_.extent.right()),
                       std::clamp(free.y(), scene_.extent.top(), scene_.extent.bottom()));
    };
    if (held_corner_) {
        region_[*held_corner_] = in_scene(in_widget);
    } else if (QLineF(pressed_at_, in_widget).length() >= click_px) {
        const QRectF box = QRectF(in_scene(pressed_at_), in_scene(in_widget)).normalized();
        region_ = QPolygonF({box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()});
    }
}

void PictureView::mouseMoveEvent(QMouseEvent* event) {
    if (tool_ == Tool::pan || event->buttons() != Qt::LeftButton)
        pan(event->position() - pointer_);
    else if (tool_ == Tool::region)
        drag_region(event->position());
    else
        drag_ = view().inverted().map(QLineF(pressed_at_, event->position()));
    pointer_ = event->position();
    update();
}

void PictureView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    if (QLineF(pressed_at_, event->position()).length() >= click_px) {
        if (tool_ == Tool::box && drag_ && box_dragged)
            box_dragged(QRectF(drag_->p1(), drag_->p2()).normalized());
        return;
    }
    for (std::size_t defect = 0; defect < scene_.marks.size(); ++defect)
        if (mark_clicked && !scene_.marks[defect].box.isNull() &&
            ring_of(scene_.marks[defect]).contains(event->position()))
            return mark_clicked(defect);
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), picture_ground);
    if (scene_.extent.isEmpty()) {
        painter.setPen(QColor(0xB7BFC9));
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, words_);
        return;
    }
    paint_layers(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    if (scene_.from_mm) {
        paint_areas(painter);
        paint_scale_bar(painter);
    }
    paint_marks(painter);
    paint_drag(painter);
    paint_region(painter);
    if (hasFocus()) {
        painter.setPen(QPen(QColor(viewing_colour), 3));
        painter.drawRect(rect());
    }
}

void PictureView::paint_layers(QPainter& painter) {
    painter.save();
    painter.setTransform(view());
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    for (const Scene::Layer& layer : scene_.layers) {
        const int shown_px = qRound(layer.place.width() * zoom_ * devicePixelRatio());
        const bool reduces = &layer == &scene_.layers.front() && shown_px > 0 && shown_px < layer.image.width() * 0.7;
        if (reduces && reduced_.width() != shown_px)
            reduced_ = layer.image.scaledToWidth(shown_px, Qt::SmoothTransformation);
        painter.drawImage(layer.place, reduces ? reduced_ : layer.image);
    }
    painter.restore();
}

void PictureView::paint_areas(QPainter& painter) const {
    const QTransform to_widget = *scene_.from_mm * view();
    const auto outline = [&](const QRectF& area_mm, QRgb colour, Qt::PenStyle style, QRgb map_fill) {
        painter.setPen(QPen(QColor(colour), 1.5, style));
        painter.setBrush(scene_.layers.empty() ? QBrush(map_fill) : QBrush());
        painter.drawPolygon(to_widget.map(QPolygonF(area_mm)));
    };
    outline(scene_.viewing_mm, viewing_colour, Qt::SolidLine, 0x39424D);
    if (!scene_.active_mm.isNull())
        outline(scene_.active_mm, active_colour, Qt::DashLine, 0x4C5866);
    painter.setBrush({});
    const QPointF top_left(6, 8 + painter.fontMetrics().height());
    const QRectF first = paint_plate(painter, top_left, "— " + Say::tr("Viewing area"), viewing_colour);
    if (!scene_.active_mm.isNull())
        paint_plate(painter, first.bottomRight(), "- - " + Say::tr("Active area"), active_colour);
}

QRectF PictureView::ring_of(const Scene::Mark& mark) const {
    // Clear of the defect, so that its edge can still be seen and measured.
    const double clearance = 6 + 2 * zoom_;
    return view().mapRect(mark.box).adjusted(-clearance, -clearance, clearance, clearance);
}

void PictureView::paint_marks(QPainter& painter) const {
    constexpr std::array<QRgb, 3> colours{0x5FD38A, 0xFFC233, 0xFF5A4F};
    constexpr std::size_t most_numbers = 200;
    for (std::size_t defect = 0; defect < scene_.marks.size(); ++defect) {
        const Scene::Mark& mark = scene_.marks[defect];
        const QRectF ring = ring_of(mark);
        if (mark.box.isNull() || !ring.intersects(rect()))
            continue;
        const QColor colour = colours.at(static_cast<std::size_t>(mark.finding));
        painter.setPen(QPen(colour, defect == chosen_ ? 3 : 2,
                            mark.finding == reports::Finding::in_doubt ? Qt::DashLine : Qt::SolidLine));
        const double rounding = mark.finding == reports::Finding::allowed ? 12 : 0;
        painter.drawRoundedRect(ring, rounding, rounding);
        if (defect < most_numbers || defect == chosen_)
            paint_plate(painter, ring.topRight(), QString::number(defect + 1), colour);
    }
}

void PictureView::paint_drag(QPainter& painter) const {
    if (!drag_)
        return;
    const QLineF line = view().map(*drag_);
    painter.setPen(QPen(QColor(tool_colour), 1.5));
    if (tool_ == Tool::box)
        return painter.drawRect(QRectF(line.p1(), line.p2()));
    const QPointF tick = line.normalVector().unitVector().translated(-line.p1()).p2() * 9;
    painter.drawLine(line);
    for (const QPointF end : {line.p1(), line.p2()})
        painter.drawLine(end - tick, end + tick);
    if (const auto length = ruler_mm())
        paint_plate(painter, line.p2() + QPointF(12, -8), QString("%1 mm").arg(*length, 0, 'f', 3), Qt::white);
}

void PictureView::paint_region(QPainter& painter) const {
    const QPolygonF outline = view().map(region_);
    painter.setPen(QPen(QColor(tool_colour), 1.5));
    painter.drawPolygon(outline);
    for (const QPointF corner : outline)
        painter.drawEllipse(corner, handle_px * 0.7, handle_px * 0.7);
}

void PictureView::paint_scale_bar(QPainter& painter) const {
    constexpr double longest_px = 150;
    const QPointF here = scene_.from_mm->inverted().map(centre_);
    const double px_per_mm = (*scene_.from_mm * view()).map(QLineF(here, here + QPointF(1, 0))).length();
    const double decade = std::pow(10, std::floor(std::log10(longest_px / px_per_mm)));
    double bar_mm = decade;
    for (const double multiple : {2, 5})
        if (decade * multiple * px_per_mm <= longest_px)
            bar_mm = decade * multiple;
    const QRectF bar(10, height() - 14, bar_mm * px_per_mm, 4);
    painter.fillRect(bar.adjusted(-1, -1, 1, 1), Qt::black);
    painter.fillRect(bar, Qt::white);
    paint_plate(painter, bar.topLeft() - QPointF(1, 2), QString("%1 mm").arg(bar_mm), Qt::white);
}

}  // namespace lcmqa::gui
