#pragma once

#include "app/gui/unit/scene.hpp"

#include <QWidget>

namespace lcmqa::gui {

/// A scene with zoom and pan, a scale bar, the panel's areas and the defects' marks.
class PictureView : public QWidget {
public:
    /// What dragging does. The other buttons always pan. A `region` is dragged as a box, and then by each corner.
    enum class Tool { pan, ruler, box, region };

    PictureView();

    void show_words(const QString& words);
    void show_scene(Scene scene);
    /// Other pictures of the same scene, which leave the zoom as it is.
    void show_layers(std::vector<Scene::Layer> layers);
    const Scene& scene() const { return scene_; }

    void fit() { frame(scene_.extent); }
    /// Zooms in on a defect, and makes its mark stand out.
    void show_mark(std::size_t defect);
    void use(Tool tool);
    /// What was last measured, if the scale is known.
    std::optional<double> ruler_mm() const;
    /// The corners of the region, clockwise from its top left and within the scene. Empty until one is dragged.
    const QPolygonF& region() const { return region_; }
    /// In the widget's pixels for each of the scene's.
    double zoom() const { return zoom_; }
    QPointF to_widget(QPointF in_scene) const { return view().map(in_scene); }

    std::function<void(const QRectF& in_scene)> box_dragged;
    std::function<void(std::size_t defect)> mark_clicked;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { fit(); }

private:
    QTransform view() const;
    void frame(const QRectF& in_scene);
    void zoom_at(QPointF in_widget, double factor);
    void pan(QPointF in_widget);
    void drag_region(QPointF in_widget);
    QRectF ring_of(const Scene::Mark& mark) const;
    void paint_layers(QPainter& painter);
    void paint_areas(QPainter& painter) const;
    void paint_marks(QPainter& painter) const;
    void paint_drag(QPainter& painter) const;
    void paint_region(QPainter& painter) const;
    void paint_scale_bar(QPainter& painter) const;

    Scene scene_;
    QString words_;
    /// The first layer, averaged down for the present zoom: sampling a lattice would draw moiré.
    QImage reduced_;
    /// What stays in view when the widget's size changes. Null once someone has zoomed or panned.
    QRectF framed_;
    QPointF centre_;
    double zoom_ = 1;
    Tool tool_ = Tool::pan;
    std::optional<std::size_t> chosen_;
    std::optional<QLineF> drag_;
    QPolygonF region_;
    std::optional<qsizetype> held_corner_;
    QPointF pressed_at_;
    QPointF pointer_;
};

}  // namespace lcmqa::gui
