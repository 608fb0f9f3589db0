#include "inspection/vision/annotate.hpp"

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

constexpr int longest_side_px = 1600;
/// More numbers than this would hide the module.
constexpr std::size_t most_numbered = 99;

enum class Standing { allowed, in_doubt, broke_a_rule };

std::vector<Standing> standings(std::size_t first, std::size_t count, std::span<const Breach> breaches) {
    std::vector<Standing> standing(count, Standing::allowed);
    for (const Breach& breach : breaches)
        for (const std::size_t i : breach.defects)
            if (i >= first && i - first < count)
                standing[i - first] =
                    std::max(standing[i - first], breach.in_doubt ? Standing::in_doubt : Standing::broke_a_rule);
    return standing;
}

cv::Scalar colour_of(Standing standing) {
    const std::array<cv::Scalar, 3> blue_amber_red{{{235, 160, 30}, {0, 185, 255}, {50, 45, 235}}};
    return blue_amber_red.at(static_cast<std::size_t>(standing));
}

/// A box for a broken rule, a diamond for doubt and a ring for the rest, so that colour is not needed to tell them.
std::vector<cv::Point> outline_of(cv::Rect box, Standing standing) {
    const cv::Point middle = (box.tl() + box.br()) / 2;
    const cv::Point reach(cvRound(0.7 * box.width), cvRound(0.7 * box.height));
    if (standing == Standing::broke_a_rule)
        return {box.tl(), {box.br().x, box.y}, box.br(), {box.x, box.br().y}};
    if (standing == Standing::in_doubt)
        return {middle - cv::Point(0, reach.y), middle + cv::Point(reach.x, 0), middle + cv::Point(0, reach.y),
                middle - cv::Point(reach.x, 0)};
    std::vector<cv::Point> ring;
    cv::ellipse2Poly(middle, {cvRound(0.6 * box.width), cvRound(0.6 * box.height)}, 0, 0, 360, 10, ring);
    return ring;
}

/// A row or column of a tilted panel is far thinner than its upright box.
std::vector<cv::Point> band_in(cv::Rect box, const std::vector<cv::Point>& viewing) {
    constexpr double clearance = 4;
    const bool level = box.width > box.height;
    const cv::Point2d top = viewing[1] - viewing[0];
    const cv::Point2d side = (std::abs(top.x) > std::abs(top.y)) == level ? top : cv::Point2d(viewing[3] - viewing[0]);
    const double length = std::max(box.width, box.height);
    const double slope = std::abs(level ? side.y / side.x : side.x / side.y);
    const double thickness = std::max(0.0, std::min(box.width, box.height) - slope * length);
    const cv::Point2d along = side / cv::norm(side) * (length / 2 + clearance);
    const cv::Point2d across = cv::Point2d(-side.y, side.x) / cv::norm(side) * (thickness / 2 + clearance);
    const cv::Point2d middle = cv::Point2d(box.tl() + box.br()) / 2;
    return {middle - along - across, middle + along - across, middle + along + across, middle - along + across};
}

/// Numbers large enough to read when the window shows the picture at a third of its size.
class Labeller {
public:
    Labeller(cv::Mat& picture, std::vector<cv::Rect> marks, std::size_t count)
        : picture_(picture), taken_(std::move(marks)),
          type_size_(std::max(0.6, std::max(picture.cols, picture.rows) / (count > 30 ? 1700.0 : 1050.0))) {}

    void draw(cv::Rect mark, const std::string& words, const cv::Scalar& colour) {
        const int stroke = cvRound(2.2 * type_size_);
        const int padding = cvRound(4 * type_size_);
        const cv::Size size = cv::getTextSize(words, cv::FONT_HERSHEY_SIMPLEX, type_size_, stroke, nullptr);
        const cv::Rect tag = taken_.emplace_back(place_beside(mark, size + cv::Size(2 * padding, 2 * padding)));
        cv::rectangle(picture_, grown(tag, 2), cv::Scalar::all(0), cv::FILLED);
        cv::rectangle(picture_, tag, colour, cv::FILLED);
        cv::putText(picture_, words, {tag.x + padding, tag.br().y - padding - stroke / 2}, cv::FONT_HERSHEY_SIMPLEX,
                    type_size_, cv::Scalar::all(colour[1] > 128 ? 0 : 255), stroke, cv::LINE_AA);
    }

private:
    /// At the corner or side of the mark where it hides least.
    cv::Rect place_beside(cv::Rect mark, cv::Size size) const {
        const std::array xs{mark.br().x, mark.x - size.width, mark.x + (mark.width - size.width) / 2};
        const std::array ys{mark.y + (mark.height - size.height) / 2, mark.y - size.height, mark.br().y};
        std::vector<cv::Rect> places;
        for (const int y : ys)
            for (const int x : xs)
                if (x != xs.back() || y != ys.front())
                    places.emplace_back(cv::Point(std::max(0, std::min(x, picture_.cols - size.width)),
                                                  std::max(0, std::min(y, picture_.rows - size.height))),
                                        size);
        return std::ranges::min(places, {}, [&](cv::Rect place) {
            int hidden = 0;
            for (const cv::Rect other : taken_)
                hidden += (place & other).area();
            return hidden;
        });
    }

    cv::Mat& picture_;
    std::vector<cv::Rect> taken_;
    double type_size_;
};

/// A part of a frame, scaled to a size for screens and reports.
struct Canvas {
    cv::Mat picture;
    cv::Point origin;
    double scale = 1;

    Canvas(const cv::Mat& source, cv::Rect part) : origin(part.tl()) {
        scale = std::min(3.0, static_cast<double>(longest_side_px) / std::max(part.width, part.height));
        const cv::Size size(std::max(1, cvRound(part.width * scale)), std::max(1, cvRound(part.height * scale)));
        cv::resize(source(part), picture, size, 0, 0, scale < 1 ? cv::INTER_AREA : cv::INTER_LINEAR);
    }
    cv::Point at(cv::Point2d pixel) const { return (pixel - cv::Point2d(origin)) * scale; }
    cv::Rect box_of(const PixelBox& box) const {
        return {at(cv::Point(box.x, box.y)), at(cv::Point(box.x + box.width, box.y + box.height))};
    }
};

void draw_findings(Canvas& canvas, const Findings& findings, std::span<const Breach> breaches, std::size_t first) {
    std::vector<cv::Point> viewing;
    for (const cv::Point2d corner : findings.view.viewing_corners)
        viewing.push_back(canvas.at(corner));
    if (!viewing.empty())
        cv::polylines(canvas.picture, viewing, true, {120, 200, 90}, 1, cv::LINE_AA);

    const std::vector<Standing> standing = standings(first, findings.defects.size(), breaches);
    std::vector<cv::Rect> labelled(findings.defects.size());
    for (std::size_t i = findings.defects.size(); i-- > 0;) {
        const Defect& defect = findings.defects[i];
        const cv::Scalar colour = colour_of(standing[i]);
        // A defect of the whole picture is framed as a whole.
        const cv::Rect box =
            defect.box ? grown(canvas.box_of(*defect.box), 12) : grown({{}, canvas.picture.size()}, -3);
        const bool is_band = defect.kind == recipes::DefectKind::missing_line && defect.box && viewing.size() == 4;
        const std::vector<cv::Point> outline = is_band
                                                   ? band_in(canvas.box_of(*defect.box), viewing)
                                                   : outline_of(box, defect.box ? standing[i] : Standing::broke_a_rule);
        cv::polylines(canvas.picture, outline, true, cv::Scalar::all(0), 6, cv::LINE_AA);
        cv::polylines(canvas.picture, outline, true, colour, 3, cv::LINE_AA);
        // A band, and the frame of the whole picture, are numbered at their top right.
        const cv::Point corner = std::ranges::max(outline, {}, [](cv::Point p) { return p.x - p.y; });
        labelled[i] = is_band || !defect.box ? cv::Rect(corner, cv::Size(1, 1)) : cv::boundingRect(outline);
    }
    const std::size_t numbered = std::min(labelled.size(), most_numbered);
    Labeller labeller(canvas.picture, labelled, numbered);
    for (std::size_t i = 0; i < numbered; ++i)
        labeller.draw(labelled[i], std::to_string(first + i + 1), colour_of(standing[i]));
}

/// The frame of a defect of the whole picture, or else the one with the most light through the glass.
const Frame& backdrop(const Capture& capture, const Findings& findings) {
    std::vector<Pattern> wanted;
    for (const Defect& defect : findings.defects)
        if (!defect.box && defect.seen_in)
            wanted.push_back(*defect.seen_in);
    wanted.insert(wanted.end(), {Pattern::white, Pattern::all_on});
    for (const Pattern pattern : wanted)
        if (const Frame* frame = find_frame(capture, pattern))
            return *frame;
    return capture.at(0);
}

/// Linear light looks too dark on a screen. A frame with next to none stays dark.
void develop(cv::Mat& picture) {
    const double ceiling = picture.depth() == CV_8U ? 255 : 1023;
    cv::Mat1f light = picture;
    light /= std::max<double>(1.1 * quantile(sample_of(light), 0.995), 0.4 * ceiling);
    cv::sqrt(light, light);
    light.convertTo(picture, CV_8U, 255);
    cv::cvtColor(picture, picture, cv::COLOR_GRAY2BGR);
}

}  // namespace

cv::Mat annotate(const Capture& capture, const Findings& findings, std::span<const Breach> breaches,
                 std::size_t first) {
    const Frame& frame = backdrop(capture, findings);
    const cv::Rect whole({}, frame.pixels.size());
    const std::vector<cv::Point2f> corners(findings.view.viewing_corners.begin(), findings.view.viewing_corners.end());
    const cv::Rect part = corners.empty() ? whole : grown(cv::boundingRect(corners), whole.width / 50) & whole;
    Canvas canvas(frame.pixels, part);

    // What the backdrop does not show, such as a spot on a dark dot, is set in from the frame that does.
    for (const Defect& defect : findings.defects) {
        const Frame* own = defect.seen_in && defect.box ? find_frame(capture, *defect.seen_in) : nullptr;
        if (own == nullptr || own == &frame || defect.kind == recipes::DefectKind::mura)
            continue;
        const cv::Rect inset = grown(canvas.box_of(*defect.box), 3) & cv::Rect({}, canvas.picture.size());
        const cv::Rect source =
            cv::Rect(cv::Rect2d(cv::Point2d(inset.tl()) / canvas.scale, cv::Point2d(inset.br()) / canvas.scale)) +
            part.tl();
        if (!inset.empty() && !(source & whole).empty())
            cv::resize(own->pixels(source & whole), canvas.picture(inset), inset.size(), 0, 0, cv::INTER_AREA);
    }
    develop(canvas.picture);
    draw_findings(canvas, findings, breaches, first);
    return canvas.picture;
}

cv::Mat annotate_photo(const cv::Mat& photo, const Findings& findings, std::span<const Breach> breaches,
                       std::size_t first) {
    Canvas canvas(photo, {{}, photo.size()});
    canvas.picture.convertTo(canvas.picture, CV_8U, photo.depth() == CV_8U ? 1 : 1.0 / 257);
    if (canvas.picture.channels() == 1)
        cv::cvtColor(canvas.picture, canvas.picture, cv::COLOR_GRAY2BGR);
    draw_findings(canvas, findings, breaches, first);
    return canvas.picture;
}

}  // namespace lcmqa::inspection
