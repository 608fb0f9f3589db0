#include "app/gui/unit/scene.hpp"

#include "app/station/sequence/pictures/evidence.hpp"
#include "images/image_file.hpp"
#include "inspection/rules/placement.hpp"
#include "inspection/vision/capture.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::gui {
namespace {

QRectF rect_of(const recipes::RectMm& area) {
    return {area.corner.x, area.corner.y, area.size.width, area.size.height};
}

QRectF rect_of(const inspection::PixelBox& box) {
    return QRect(box.x, box.y, box.width, box.height);
}

std::optional<QTransform> mapping_onto(const std::vector<db::PixelPoint>& corners, const QRectF& area) {
    QPolygonF pixels;
    // A pixel's number names its middle, and Qt's its corner.
    for (const db::PixelPoint& corner : corners)
        pixels << QPointF(corner.x + 0.5, corner.y + 0.5);
    QTransform mapping;
    const QPolygonF millimetres({area.topLeft(), area.topRight(), area.bottomRight(), area.bottomLeft()});
    return pixels.size() == 4 && QTransform::quadToQuad(millimetres, pixels, mapping) ? std::optional(mapping)
                                                                                      : std::nullopt;
}

}  // namespace

Scene scene_of(const QImage& image) {
    return {image.rect(), {{image.rect(), image}}};
}

Scene scene_of(const inspection::UnitResult& result, const db::Evidence& evidence, const recipes::Panel& panel) {
    Scene scene{.active_mm = rect_of(panel.active_area()), .viewing_mm = rect_of(panel.viewing_area())};
    scene.from_mm = mapping_onto(evidence.corners, scene.viewing_mm);
    for (const db::Cutout& cutout : evidence.cutouts) {
        scene.layers.push_back({rect_of(cutout.place), QImage::fromData(QByteArray::fromStdString(cutout.image))});
        scene.extent |= scene.layers.back().place;
    }
    if (scene.layers.empty()) {
        constexpr double map_px_per_mm = 50;
        scene.from_mm = QTransform::fromScale(map_px_per_mm, map_px_per_mm);
    }
    if (scene.from_mm)
        scene.extent = scene.from_mm->mapRect(scene.viewing_mm.adjusted(-1, -1, 1, 1));

    for (const inspection::Defect& defect : result.defects)
        scene.marks.push_back({box_of(defect, scene, panel)});
    // A photograph's region may be larger than the viewing area.
    for (const Scene::Mark& mark : scene.marks)
        scene.extent |= mark.box;
    for (const inspection::Breach& breach : result.breaches)
        for (const std::size_t defect : breach.defects)
            scene.marks.at(defect).finding =
                std::max(scene.marks.at(defect).finding,
                         breach.in_doubt ? reports::Finding::in_doubt : reports::Finding::rejected);
    return scene;
}

QRectF box_of(const inspection::Defect& defect, const Scene& scene, const recipes::Panel& panel) {
    if (defect.box && !scene.layers.empty())
        return rect_of(*defect.box);
    const auto centre = inspection::position_of(defect, panel);
    if (!centre || !scene.from_mm)
        return {};
    const double side = defect.size ? defect.size->length_mm : panel.pitch.width;
    return scene.from_mm->mapRect(QRectF(centre->x - side / 2, centre->y - side / 2, side, side));
}

QImage image_of(const cv::Mat& picture) {
    cv::Mat bytes;
    picture.convertTo(bytes, CV_8U, picture.depth() == CV_8U ? 1 : 1.0 / 257);
    return QImage(bytes.data, bytes.cols, bytes.rows, static_cast<qsizetype>(bytes.step),
                  bytes.channels() == 1 ? QImage::Format_Grayscale8 : QImage::Format_BGR888)
        .copy();
}

QImage preview_of(const inspection::Frame& frame) {
    constexpr int widest_px = 1000;
    const int step = 1 + std::max(frame.pixels.cols, frame.pixels.rows) / widest_px;
    cv::Mat small;
    cv::resize(frame.pixels, small, {}, 1.0 / step, 1.0 / step, cv::INTER_AREA);
    return image_of(station::for_the_eye(small));
}

FrameSource source_of(const inspection::Frame& frame) {
    return {frame.pattern, [frame] { return image_of(station::for_the_eye(frame.pixels)); }};
}

std::vector<FrameSource> frames_in(const std::filesystem::path& folder) {
    std::vector<FrameSource> frames;
    for (const recipes::Pattern pattern : text::all_of<recipes::Pattern>()) {
        const std::filesystem::path file = folder / (std::string(text::name_of(pattern)) + ".png");
        if (std::error_code gone; std::filesystem::exists(file, gone))
            frames.push_back({pattern, [file] { return image_of(station::for_the_eye(images::read_image(file))); }});
    }
    return frames;
}

}  // namespace lcmqa::gui
