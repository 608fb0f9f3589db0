#include "reports/pdf/charts.hpp"

#include "inspection/statistics/distributions.hpp"

#include <fmt/core.h>

#include <QImage>
#include <QPainter>
#include <algorithm>
#include <cmath>
#include <set>

namespace lcmqa::reports::pdf {
namespace {

using recipes::Interval;

Text small_text(Message words, QRgb colour = grey) {
    return {std::move(words), colour, false, 22};
}

Text figure_text(double value) {
    return small_text(as_is(fmt::format("{:.6g}", value)));
}

QPen pen_of(QRgb colour, double thickness, Qt::PenStyle style = Qt::SolidLine) {
    return {QColor(colour), thickness, style, Qt::FlatCap};
}

/// 1, 2 or 5 times a power of ten, which cuts the span into at most `most` steps.
double round_step(double span, int most) {
    const double power = std::pow(10, std::floor(std::log10(span / most)));
    for (const double factor : {1, 2, 5})
        if (span / (factor * power) <= most)
            return factor * power;
    return 10 * power;
}

std::vector<double> ticks_in(Interval range, int most, double finest = 0) {
    const double step = std::max(finest, round_step(range.most - range.least, most));
    std::vector<double> ticks;
    for (int i = 0; i <= most; ++i)
        if (const double tick = (std::ceil(range.least / step) + i) * step; tick <= range.most + step / 1e6)
            ticks.push_back(tick + 0.0);
    return ticks;
}

struct Plot {
    const Canvas& canvas;
    QRectF area;
    Interval x;
    Interval y;

    QPointF at(double across, double up) const {
        return {area.left() + area.width() * (across - x.least) / (x.most - x.least),
                area.bottom() - area.height() * (up - y.least) / (y.most - y.least)};
    }

    void level(double up, const QPen& pen) const {
        canvas.painter.setPen(pen);
        canvas.painter.drawLine(at(x.least, up), at(x.most, up));
    }

    void frame(const std::vector<double>& x_ticks, const std::vector<double>& y_ticks) const {
        for (const double tick : y_ticks) {
            level(tick, pen_of(pale, 2));
            canvas.label({area.left() - 130, at(0, tick).y() - 15, 120, 30}, figure_text(tick), Qt::AlignRight);
        }
        for (const double tick : x_ticks) {
            canvas.painter.setPen(pen_of(pale, 2));
            canvas.painter.drawLine(at(tick, y.least), at(tick, y.most));
            canvas.label({at(tick, 0).x() - 60, area.bottom() + 4, 120, 30}, figure_text(tick), Qt::AlignHCenter);
        }
        canvas.painter.setPen(pen_of(rule_colour, 2));
        canvas.painter.drawRect(area);
    }

    void title_x(const Message& words) const {
        canvas.label({area.left(), area.bottom() + 34, area.width(), 30}, small_text(words), Qt::AlignHCenter);
    }
};

/// The shapes differ too, for a report that is printed in black.
void put_marker(QPainter& painter, QPointF place, Finding finding, double radius) {
    painter.setPen(pen_of(finding == Finding::rejected   ? red
                          : finding == Finding::in_doubt ? amber
                                                         : grey,
                          finding == Finding::allowed ? 2 : 4));
    if (finding == Finding::rejected) {
        painter.drawLine(place - QPointF(radius, radius), place + QPointF(radius, radius));
        painter.drawLine(place - QPointF(radius, -radius), place + QPointF(radius, -radius));
    } else if (finding == Finding::in_doubt) {
        painter.drawRect(QRectF(place - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)));
    } else {
        painter.drawEllipse(place, 0.6 * radius, 0.6 * radius);
    }
}

/// In millimetres. A dead row or column has two ends, and anything else one.
struct MapMark {
    QLineF place;
    Finding finding;
};

std::optional<QLineF> place_on(const recipes::Panel& panel, const inspection::Defect& defect) {
    const auto middle = [&](int row, int col) {
        const recipes::PointMm centre = panel.dot_area(row, col).centre();
        return QPointF(centre.x, centre.y);
    };
    if (defect.kind == recipes::DefectKind::dust)
        return std::nullopt;
    if (defect.centre && defect.kind != recipes::DefectKind::missing_line)
        return QLineF(defect.centre->x, defect.centre->y, defect.centre->x, defect.centre->y);
    if (!defect.row && !defect.col)
        return std::nullopt;
    return QLineF(middle(defect.row.value_or(0), defect.col.value_or(0)),
                  middle(defect.row.value_or(panel.rows - 1), defect.col.value_or(panel.columns - 1)));
}

std::vector<MapMark> marks_of(const LotReport& report) {
    std::vector<MapMark> marks;
    const auto add = [&](const inspection::Defect& defect, Finding finding) {
        if (const auto place = place_on(report.module.panel, defect))
            marks.push_back({*place, finding});
    };
    for (const db::Unit& unit : report.record.units) {
        const db::Run& run = report.run_of(unit);
        if (run.result.verdict() == inspection::Verdict::error)
            continue;
        const bool passed = unit.verdict() == inspection::Verdict::pass;
        for (std::size_t i = 0; i < run.result.defects.size(); ++i)
            add(run.result.defects[i], passed ? Finding::allowed : finding_on(i, run.result));
        for (const db::Ruling& ruling : report.record.rulings)
            if (ruling.run == run.id && ruling.added)
                add(*ruling.added, ruling.decides() && !passed ? Finding::rejected : Finding::allowed);
    }
    std::ranges::stable_sort(marks, {}, &MapMark::finding);
    return marks;
}

void paint_map(const Canvas& canvas, const QRectF& box, const recipes::Panel& panel,
               const std::vector<MapMark>& marks) {
    const recipes::RectMm viewing = panel.viewing_area();
    const QSizeF size =
        QSizeF(viewing.size.width, viewing.size.height).scaled(box.size() - QSizeF(160, 110), Qt::KeepAspectRatio);
    const Interval across{viewing.corner.x, viewing.corner.x + viewing.size.width};
    const Interval down{viewing.corner.y, viewing.corner.y + viewing.size.height};
    const Plot plot{canvas,
                    {QPointF(box.center().x() - size.width() / 2 + 30, box.top() + 16), size},
                    across,
                    {down.most, down.least}};
    plot.frame(ticks_in(across, 8), ticks_in(down, 5));
    const recipes::SizeMm active = panel.active_area().size;
    canvas.painter.setPen(pen_of(black, 2));
    canvas.painter.drawRect(QRectF(plot.at(0, 0), plot.at(active.width, active.height)));
    for (const MapMark& mark : marks) {
        if (!across.contains(mark.place.x1()) || !down.contains(mark.place.y1()))
            continue;
        const QLineF line(plot.at(mark.place.x1(), mark.place.y1()), plot.at(mark.place.x2(), mark.place.y2()));
        put_marker(canvas.painter, line.center(), mark.finding, 9);
        if (!line.isNull())
            canvas.painter.drawLine(line);
    }
    double x = box.center().x() - 430;
    for (const Finding finding : {Finding::rejected, Finding::in_doubt, Finding::allowed}) {
        put_marker(canvas.painter, {x, box.bottom() - 20}, finding, 9);
        canvas.label({x + 22, box.bottom() - 35, 270, 30},
                     small_text(headed(label_of(finding), std::ranges::count(marks, finding, &MapMark::finding))));
        x += 320;
    }
}

void paint_curves(const Canvas& canvas, const QRectF& box, const std::vector<inspection::ClassPlan>& plans) {
    double widest = 0;
    for (const inspection::ClassPlan& each : plans)
        widest = std::max(widest, 100 * inspection::share_accepted_with(each.plan, 0.02));
    const Plot plot{canvas, box.adjusted(80, 16, -30, -70), {0, widest}, {0, 100}};
    plot.frame(ticks_in(plot.x, 10), ticks_in(plot.y, 5));
    plot.title_x(say("chart.nonconforming_axis", "Units that are nonconforming in the supplier's production, %"));
    for (std::size_t i = 0; i < plans.size(); ++i) {
        constexpr int points = 160;
        QPolygonF curve;
        for (int k = 0; k <= points; ++k) {
            const double percent = widest * k / points;
            curve << plot.at(percent,
                             100 * inspection::chance_of_acceptance(plans[i].plan, std::min(1.0, percent / 100)));
        }
        const QRgb colour = std::array{red, blue, green}.at(i % 3);
        canvas.painter.setPen(pen_of(colour, 5, std::array{Qt::SolidLine, Qt::DashLine, Qt::DotLine}.at(i % 3)));
        canvas.painter.drawPolyline(curve);
        const QPointF key = plot.area.topRight() + QPointF(-470, 36 + 38 * static_cast<double>(i));
        canvas.painter.drawLine(key, key + QPointF(70, 0));
        const inspection::Plan& plan = plans[i].plan;
        canvas.label({key.x() + 86, key.y() - 15, 380, 30},
                     small_text(say("chart.plan", "{}: n {}, Ac {}, Re {}", label_of(plans[i].counts), plan.sample_size,
                                    plan.accept, plan.reject),
                                colour));
    }
}

constexpr int pareto_row_height = 50;

void paint_pareto(const Canvas& canvas, const QRectF& box, const std::vector<Cause>& causes) {
    double total = 0;
    for (const Cause& cause : causes)
        total += cause.units;
    const Plot plot{canvas, box.adjusted(620, 10, -30, -70), {0, 100}, {static_cast<double>(causes.size()), 0}};
    plot.frame(ticks_in(plot.x, 5), {});
    plot.title_x(say("chart.pareto_axis", "Share of all failures, %. The line is the running total."));
    QPolygonF running;
    double sum = 0;
    for (const Cause& cause : causes) {
        const auto row = static_cast<double>(running.size());
        const QRectF bar(plot.at(0, row + 0.15), plot.at(100 * cause.units / total, row + 0.85));
        const recipes::DefectClass defect_class = cause.heading.defect_class;
        canvas.painter.fillRect(bar, QColor(defect_class == recipes::DefectClass::major   ? red
                                            : defect_class == recipes::DefectClass::minor ? 0xD9A441
                                                                                          : rule_colour));
        canvas.label({box.left(), bar.top(), 420, bar.height()}, small_text(cause.heading.name, black));
        if (defect_class != recipes::DefectClass::none)
            canvas.label({box.left() + 430, bar.top(), 100, bar.height()}, small_text(label_of(defect_class)));
        canvas.label({box.left() + 520, bar.top(), 84, bar.height()}, figure_text(cause.units), Qt::AlignRight);
        running << plot.at(100 * (sum += cause.units) / total, row + 0.5);
    }
    canvas.painter.setPen(pen_of(black, 3));
    canvas.painter.drawPolyline(running);
    canvas.painter.setBrush(QColor(black));
    for (const QPointF& point : running)
        canvas.painter.drawEllipse(point, 5, 5);
}

void paint_values(const Canvas& canvas, const QRectF& box, const Spread& spread) {
    const recipes::Limits& limits = spread.limits;
    Interval range{spread.lowest, spread.highest};
    for (const std::optional<double>& limit : {limits.min, limits.max})
        range = {std::min(range.least, limit.value_or(range.least)), std::max(range.most, limit.value_or(range.most))};
    const double margin = std::max({0.12 * (range.most - range.least), 0.005 * std::abs(range.most), 1e-6});
    const Plot plot{
        canvas, box.adjusted(95, 10, -14, -36), {0.5, spread.units + 0.5}, {range.least - margin, range.most + margin}};
    plot.frame(ticks_in(plot.x, 4, 1), ticks_in(plot.y, 5));
    for (const std::optional<double>& limit : {limits.min, limits.max})
        if (limit)
            plot.level(*limit, pen_of(red, 3, Qt::DashLine));
    // A large lot has more values than the figure has room for.
    std::set<std::pair<int, int>> painted;
    const double radius = spread.units > 60 ? 2.5 : 5;
    for (std::size_t i = 0; i < spread.values.size(); ++i) {
        const double value = spread.values[i];
        const QPointF place = plot.at(static_cast<double>(i + 1), value);
        if (value < limits.min.value_or(value) || value > limits.max.value_or(value))
            put_marker(canvas.painter, place, Finding::rejected, 7);
        else if (painted.emplace(place.x() / 2, place.y() / 2).second)
            canvas.painter.fillRect(QRectF(place - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)),
                                    QColor(blue));
    }
}

void paint_crop(const Canvas& canvas, const QRectF& box, const db::Cutout& crop, double px_per_mm) {
    QImage image = QImage::fromData(QByteArray::fromStdString(crop.image));
    if (image.isNull())
        return canvas.label(box, small_text(say("pdf.picture_unreadable", "The stored picture cannot be read."), red));
    const QRectF place(box.topLeft() + QPointF(0, 4),
                       QSizeF(image.size()).scaled(box.size() - QSizeF(0, 40), Qt::KeepAspectRatio));
    if (image.width() > place.width())
        image = image.scaled(place.size().toSize().expandedTo({1, 1}), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    canvas.painter.setRenderHint(QPainter::LosslessImageRendering);
    canvas.painter.drawImage(place, image);
    if (px_per_mm <= 0 || crop.place.width <= 0)
        return;
    const double per_mm = px_per_mm * place.width() / crop.place.width;
    const double bar_mm = round_step(box.width() / per_mm, 6);
    canvas.painter.fillRect(QRectF(place.left(), place.bottom() + 14, bar_mm * per_mm, 6), QColor(black));
    canvas.label({place.left() + bar_mm * per_mm + 12, place.bottom() + 2, 150, 30},
                 small_text(as_is(fmt::format("{:g} mm", bar_mm))));
}

}  // namespace

TallFigure operating_curves(const std::vector<inspection::ClassPlan>& plans) {
    return {{{small_text(say("chart.chance_axis", "Chance that the lot is accepted, %"))},
             [=](const Canvas& canvas, const QRectF& box) { paint_curves(canvas, box, plans); }},
            500};
}

TallFigure pareto_chart(std::vector<Cause> causes) {
    constexpr std::size_t most_bars = 10;
    std::ranges::stable_sort(causes, std::greater{}, &Cause::units);
    if (causes.size() > most_bars) {
        Cause others{{say("title.all_others", "All others"), {}, recipes::DefectClass::none}};
        for (; causes.size() >= most_bars; causes.pop_back())
            others.units += causes.back().units;
        causes.push_back(others);
    }
    return {{{small_text(say("chart.pareto_legend", "Units that failed each requirement. One unit may fail several."))},
             [=](const Canvas& canvas, const QRectF& box) { paint_pareto(canvas, box, causes); }},
            80 + pareto_row_height * static_cast<int>(causes.size())};
}

std::optional<TallFigure> defect_map(const LotReport& report) {
    const std::vector<MapMark> marks = marks_of(report);
    if (marks.empty())
        return std::nullopt;
    const recipes::Panel panel = report.module.panel;
    return {
        {{{small_text(say("chart.map_legend",
                          "All units on one panel, in mm from the first dot. The inner frame is the active area."))},
          [=](const Canvas& canvas, const QRectF& box) { paint_map(canvas, box, panel, marks); }},
         110 + static_cast<int>(std::min(700.0, 1500 * panel.viewing.height / panel.viewing.width))}};
}

Figure measurement_chart(const Spread& spread) {
    const inspection::Capability& capability = spread.capability;
    const bool has_indices = capability.cpk && capability.count >= inspection::values_for_a_sound_index;
    const std::string unit(text::name_of(spread.unit));
    return {
        {{spread.step, black, true, 24},
         small_text(as_is(
             has_indices ? fmt::format("{}; Cpk {:.2f}, Ppk {:.2f}", unit, *capability.cpk, *capability.ppk) : unit))},
        [=](const Canvas& canvas, const QRectF& box) { paint_values(canvas, box, spread); }};
}

Figure crop_figure(const db::Cutout& crop, double px_per_mm, std::vector<Text> caption) {
    return {std::move(caption),
            [=](const Canvas& canvas, const QRectF& box) { paint_crop(canvas, box, crop, px_per_mm); }};
}

}  // namespace lcmqa::reports::pdf
