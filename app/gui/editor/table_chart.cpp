#include "app/gui/editor/table_chart.hpp"

#include "app/gui/widgets/words.hpp"
#include "inspection/rules/placement.hpp"
#include "recipes/words/rule_words.hpp"

#include <QPainter>

namespace lcmqa::gui {
namespace {

constexpr QRgb free_colour = 0xA9DDB8;
constexpr QRgb rejected_colour = 0xF0A8A2;
constexpr std::array<QRgb, 3> row_colours{0xFFF0B3, 0xFFDC80, 0xFFC559};

}  // namespace

TableChart::TableChart() {
    setObjectName("table_chart");
    setFixedHeight(150);
}

TableChart::Zone TableChart::zone_of(const recipes::Module& module, std::size_t table, recipes::DefectKind kind,
                                     QSizeF size_mm) {
    using Slot = inspection::Placement::Slot;
    const inspection::Defect defect{kind, module.panel.active_area().centre(),
                                    inspection::DefectSize{size_mm.width(), size_mm.height()}};
    const inspection::Placement place = placements_of(defect, module.panel, module.standard).front();
    const recipes::DefectTable& found = module.standard.tables.at(place.table);
    if (place.table != table)
        return {Say::tr("Judged by “%1”").arg(message(found.heading.name)), 0xCFD5DC};
    if (place.slot == Slot::row && found.rows.at(place.row).allowed > 0)
        return {Say::tr("%1 allowed").arg(found.rows.at(place.row).allowed) + ": " +
                    message(describe(found.rows.at(place.row))),
                row_colours.at(place.row % row_colours.size())};
    return place.slot == Slot::free ? Zone{Say::tr("Not counted"), free_colour}
                                    : Zone{Say::tr("Rejected"), rejected_colour};
}

void TableChart::show_table(const recipes::Module& module, std::size_t table) {
    const recipes::DefectTable& shown = module.standard.tables.at(table);
    recipes::SizeBand all = shown.free;
    for (const recipes::TableRow& row : shown.rows)
        all.insert(all.end(), row.sizes.begin(), row.sizes.end());
    x_ticks_.clear();
    y_ticks_.clear();
    for (const recipes::SizeBounds& bounds : all) {
        for (const auto& limit : {bounds.diameter_mm, bounds.diameter_below_mm, bounds.length_mm})
            if (limit)
                x_ticks_.push_back(*limit);
        if (bounds.width_mm)
            y_ticks_.push_back(*bounds.width_mm);
    }
    const auto beyond = [](const std::vector<double>& limits) {
        return limits.empty() ? 1.0 : 1.3 * std::ranges::max(limits);
    };
    range_mm_ = {beyond(x_ticks_), beyond(y_ticks_)};
    zones_.clear();
    const auto note = [this](const Zone& zone) {
        if (std::ranges::count(zones_, zone) == 0)
            zones_.push_back(zone);
        return zone.colour;
    };

    const auto sized = std::ranges::find_if(shown.kinds, recipes::is_sized);
    map_ = sized == shown.kinds.end()
               ? QImage()
               : QImage(y_ticks_.empty() ? 520 : 130, y_ticks_.empty() ? 1 : 52, QImage::Format_RGB32);
    for (int y = 0; y < map_.height(); ++y)
        for (int x = 0; x < map_.width(); ++x) {
            const double length = range_mm_.width() * (x + 0.5) / map_.width();
            const double width = y_ticks_.empty() ? length : range_mm_.height() * (y + 0.5) / map_.height();
            // Only a misshapen dot can be wider than it is long.
            const QSizeF size(is_misshapen_dot(*sized) ? length : std::max(length, width), width);
            map_.setPixel(x, map_.height() - 1 - y, 0xFF000000 | note(zone_of(module, table, *sized, size)));
        }
    if (map_.isNull())
        for (const recipes::DefectKind kind : shown.kinds) {
            const Zone zone = zone_of(module, table, kind, {1, 1});
            note({word_for(kind) + ": " + zone.words, zone.colour});
        }
    setFixedHeight(map_.height() > 1 ? 150
                                     : std::max(map_.isNull() ? 0 : 80, 12 + 20 * static_cast<int>(zones_.size())));
    update();
}

QStringList TableChart::legend() const {
    QStringList words;
    for (const Zone& zone : zones_)
        words << zone.words;
    return words;
}

void TableChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Qt::white);
    const QRectF field(map_.height() > 1 ? 58 : 12, 10, width() * 0.5 - 58, height() - 36);
    if (!map_.isNull()) {
        painter.drawImage(field, map_);
        paint_axes(painter, field);
    }
    QRectF line(map_.isNull() ? 12 : field.right() + 60, 6, width(), 20);
    for (const Zone& zone : zones_) {
        painter.fillRect(QRectF(line.left(), line.top() + 3, 14, 14), QColor(zone.colour));
        painter.drawText(line.adjusted(20, 0, 0, 0), Qt::AlignVCenter,
                         fontMetrics().elidedText(zone.words, Qt::ElideRight, width() - qRound(line.left()) - 24));
        line.translate(0, 20);
    }
}

void TableChart::paint_axes(QPainter& painter, const QRectF& field) const {
    painter.drawRect(field);
    for (const double mm : x_ticks_) {
        const double x = field.left() + field.width() * mm / range_mm_.width();
        painter.drawLine(QLineF(x, field.bottom(), x, field.bottom() + 4));
        painter.drawText(QRectF(x - 30, field.bottom() + 4, 60, 18), Qt::AlignCenter, QString::number(mm));
    }
    for (const double mm : y_ticks_) {
        const double y = field.bottom() - field.height() * mm / range_mm_.height();
        painter.drawLine(QLineF(field.left() - 4, y, field.left(), y));
        painter.drawText(QRectF(0, y - 9, field.left() - 6, 18), Qt::AlignRight | Qt::AlignVCenter,
                         QString::number(mm));
    }
    painter.drawText(QRectF(field.right() - 10, field.bottom() + 4, 66, 18), Qt::AlignVCenter,
                     y_ticks_.empty() ? "Φ, mm" : "L, mm");
    if (!y_ticks_.empty())
        painter.drawText(QRectF(4, 2, field.left(), 18), Qt::AlignVCenter, "W, mm");
}

}  // namespace lcmqa::gui
