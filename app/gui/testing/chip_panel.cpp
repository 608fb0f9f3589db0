#include "app/gui/testing/chip_panel.hpp"

#include "app/gui/widgets/look.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPainter>
#include <QRegularExpression>

namespace lcmqa::gui {

using recipes::ChipPlace;

/// The two plates of the glass, seen from above their front edge, with one chip and its three sizes.
class ChipDiagram : public QWidget {
public:
    ChipDiagram() { setFixedHeight(170); }

    ChipPlace place = ChipPlace::face;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillRect(rect(), Qt::white);
        painter.translate(width() / 2.0 - 150, 128);
        const bool on_ledge = place == ChipPlace::pads || place == ChipPlace::ledge;
        const bool has_ledge = on_ledge || place == ChipPlace::protrusion;
        block(painter, {0, 0, -plate}, {220, 150, 0}, 0xD6E6F2);
        for (double x = 20; place == ChipPlace::pads && x < 205; x += 16)
            block(painter, {x, 0, 0}, {x + 7, 70, 0}, 0xE0B84F);
        block(painter, {0, has_ledge ? 70.0 : 0.0, 0}, {220, 150, plate}, 0xBBD5E8);

        const double top = on_ledge ? 0 : plate;
        const double left = place == ChipPlace::corner ? 160 : 70;
        const double front = place == ChipPlace::protrusion ? 30 : 0;
        const Point from{left, front, place == ChipPlace::protrusion ? 0 : top - 14};
        const Point to{left + 60, front + 40, top};
        block(painter, from, to, 0xF2A19B);
        measure(painter, {from.x, from.y, from.z - 7}, {to.x, from.y, from.z - 7}, "x", {0, 11});
        measure(painter, {to.x + 9, from.y, to.z}, {to.x + 9, to.y, to.z}, "y", {13, 3});
        measure(painter, {from.x - 8, from.y, from.z}, {from.x - 8, from.y, to.z}, "z", {-12, 0});
    }

private:
    static constexpr double plate = 22;

    /// Along the front edge, in from it, and up.
    struct Point {
        double x;
        double y;
        double z;
    };

    static QPointF drawn(Point point) { return {point.x + 0.55 * point.y, -point.z - 0.62 * point.y}; }

    static void block(QPainter& painter, Point from, Point to, QRgb colour) {
        const auto face = [&](std::initializer_list<Point> corners, int shade) {
            QPolygonF outline;
            for (const Point corner : corners)
                outline << drawn(corner);
            painter.setPen(QColor(colour).darker(190));
            painter.setBrush(QColor(colour).darker(shade));
            painter.drawPolygon(outline);
        };
        face({from, {to.x, from.y, from.z}, {to.x, from.y, to.z}, {from.x, from.y, to.z}}, 110);
        face({{to.x, from.y, from.z}, {to.x, to.y, from.z}, to, {to.x, from.y, to.z}}, 122);
        face({{from.x, from.y, to.z}, {to.x, from.y, to.z}, to, {from.x, to.y, to.z}}, 100);
    }

    static void measure(QPainter& painter, Point from, Point to, const QString& letter, QPointF beside) {
        const QLineF line(drawn(from), drawn(to));
        const QPointF tick = line.normalVector().unitVector().translated(-line.p1()).p2() * 3;
        painter.setPen(QPen(Qt::black, 1.5));
        painter.drawLine(line);
        for (const QPointF end : {line.p1(), line.p2()})
            painter.drawLine(end - tick, end + tick);
        QFont font = painter.font();
        font.setPixelSize(17);
        font.setBold(true);
        painter.setFont(font);
        painter.drawText(QRectF(line.center() + beside - QPointF(12, 13), QSizeF(24, 24)), Qt::AlignCenter, letter);
    }
};

ChipPanel::ChipPanel(recipes::Glass glass)
    : glass_(std::move(glass)), diagram_(new ChipDiagram), limits_(paragraph("chip_limits")),
      side_(named<QComboBox>("chip_side")), sizes_{named<QLineEdit>("chip_x"), named<QLineEdit>("chip_y"),
                                                   named<QLineEdit>("chip_z")},
      hint_(paragraph("hint", Say::tr("For a chip in the glass, choose its row and press Space. Its sizes are then "
                                      "judged by the vendor's formula."))) {
    side_->addItems({Say::tr("A long side"), Say::tr("A short side")});
    auto* fields = new QFormLayout;
    fields->addRow(Say::tr("x, along the edge, mm"), sizes_[0]);
    fields->addRow(Say::tr("y, in from the edge, mm"), sizes_[1]);
    fields->addRow(Say::tr("z, through the glass, mm"), sizes_[2]);
    fields->addRow(Say::tr("It lies on"), side_);
    content_ = holder_of(down(
        {diagram_, limits_, fields,
         paragraph(
             "hint",
             Say::tr("Enter takes the sizes. On the row, Space adds another chip, and Delete takes them back."))}));
    setLayout(down({content_, hint_, {}}));
    layout()->setContentsMargins({});
    setFixedWidth(340);
    setFocusProxy(sizes_[0]);
    connect(side_, &QComboBox::currentIndexChanged, this, [this] { show_limits(); });
}

void ChipPanel::show_item(const recipes::ChecklistItem* item) {
    item_ = item ? std::optional(*item) : std::nullopt;
    content_->setVisible(item != nullptr);
    hint_->setVisible(!item);
    if (!item)
        return;
    diagram_->place = item->chip->place;
    diagram_->update();
    show_limits();
}

void ChipPanel::show_limits() {
    QStringList cases;
    for (const recipes::ChipCase& fit : item_->chip->cases)
        // A line may break between two bounds, but not within one.
        cases << message(describe(fit, glass_, side_->currentIndex() == 0))
                     .replace(QRegularExpression("(?<!,) "), "\u00A0");
    limits_->setText(cases.isEmpty() ? Say::tr("None is allowed.")
                                     : Say::tr("Allowed: %1").arg(cases.join("\n" + Say::tr("or: "))));
}

bool ChipPanel::is_blank() const {
    return std::ranges::all_of(sizes_, [](const QLineEdit* field) { return field->text().isEmpty(); });
}

inspection::GlassChip ChipPanel::take_chip() {
    const auto size = [this](std::size_t i, const char* name) {
        return required_number(sizes_.at(i)->text(), name, "mm");
    };
    const inspection::GlassChip chip{size(0, "x"), size(1, "y"), size(2, "z"), side_->currentIndex() == 0};
    inspection::judge_chips(item_.value(), {&chip, 1}, glass_);  // refuses sizes that cannot be
    for (QLineEdit* field : sizes_)
        field->clear();
    return chip;
}

}  // namespace lcmqa::gui
