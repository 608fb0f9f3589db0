#include "inspection/vision/search/panel_grid.hpp"

namespace lcmqa::inspection {

cv::Size grid_size(const recipes::Panel& panel) {
    return {cvCeil(panel.viewing.width / shading_cell_mm), cvCeil(panel.viewing.height / shading_cell_mm)};
}

recipes::RectMm area_of(cv::Rect cells, const recipes::Panel& panel) {
    const recipes::PointMm origin = panel.viewing_area().corner;
    return {{origin.x + cells.x * shading_cell_mm, origin.y + cells.y * shading_cell_mm},
            {cells.width * shading_cell_mm, cells.height * shading_cell_mm}};
}

cv::Point cell_at(recipes::PointMm point, const recipes::Panel& panel) {
    const recipes::PointMm origin = panel.viewing_area().corner;
    return {cvFloor((point.x - origin.x) / shading_cell_mm), cvFloor((point.y - origin.y) / shading_cell_mm)};
}

cv::Mat2f pixels_of_cells(const Lattice& lattice) {
    cv::Mat2f pixels(grid_size(lattice.panel()));
    const recipes::PointMm first = area_of({0, 0, 1, 1}, lattice.panel()).centre();
    for (int y = 0; y < pixels.rows; ++y)
        for (int x = 0; x < pixels.cols; ++x)
            pixels(y, x) = cv::Point2f(
                lattice.to_pixel()(lattice.place_of({first.x + x * shading_cell_mm, first.y + y * shading_cell_mm})));
    return pixels;
}

}  // namespace lcmqa::inspection
