#include "app/gui/unit/defect_fields.hpp"

#include "app/gui/widgets/look.hpp"
#include "app/station/lots/rulings.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <cmath>

namespace lcmqa::gui {

DefectFields::DefectFields(const recipes::Panel& panel)
    : panel_(panel), rows_(new QFormLayout(this)), kind_(named<QComboBox>("kind")),
      channel_(named<QComboBox>("channel")) {
    for (const recipes::DefectKind each : text::all_of<recipes::DefectKind>())
        if (can_occur(each, panel.type) && (is_sized(each) || is_dot(each)))
            kind_->addItem(word_for(each), static_cast<int>(each));
    channel_->addItems({Say::tr("Red"), Say::tr("Green"), Say::tr("Blue")});
    const auto field = [this](const char* name, const QString& label) {
        auto* made = named<QLineEdit>(name);
        rows_->addRow(label, made);
        return made;
    };
    rows_->setContentsMargins({});
    rows_->addRow(Say::tr("&Kind"), kind_);
    millimetres_ = {field("x", Say::tr("From the first dot, to the right, mm")), field("y", Say::tr("And down, mm")),
                    field("length", Say::tr("Length, mm")), field("width", Say::tr("Width, mm"))};
    dot_ = {field("row", Say::tr("Row, from 0")), field("col", Say::tr("Column, from 0"))};
    rows_->addRow(Say::tr("Colour"), channel_);
    setFocusProxy(kind_);
    connect(kind_, &QComboBox::currentIndexChanged, this, [this] { show_what_is_needed(); });
    show_what_is_needed();
}

recipes::DefectKind DefectFields::kind() const {
    return static_cast<recipes::DefectKind>(kind_->currentData().toInt());
}

void DefectFields::show_what_is_needed() {
    const auto offer = [this](QWidget* field, bool is_needed) {
        field->setEnabled(is_needed);
        rows_->labelForField(field)->setEnabled(is_needed);
    };
    for (QLineEdit* field : millimetres_)
        offer(field, is_sized(kind()));
    for (QLineEdit* field : dot_)
        offer(field, is_dot(kind()));
    offer(channel_, is_dot(kind()) && panel_.is_tft());
}

void DefectFields::fill(const inspection::Defect& mark) {
    const std::array values{mark.centre->x, mark.centre->y, mark.size->length_mm, mark.size->width_mm};
    for (std::size_t i = 0; i < values.size(); ++i)
        millimetres_.at(i)->setText(QString::number(values.at(i), 'f', 3));
    const double column = mark.centre->x / panel_.pitch.width;
    dot_[0]->setText(QString::number(std::floor(mark.centre->y / panel_.pitch.height)));
    dot_[1]->setText(QString::number(std::floor(column)));
    channel_->setCurrentIndex(std::min(2, static_cast<int>(3 * (column - std::floor(column)))));
}

void DefectFields::clear() {
    for (QLineEdit* field : findChildren<QLineEdit*>())
        field->clear();
}

bool DefectFields::is_blank() const {
    return std::ranges::all_of(findChildren<QLineEdit*>(),
                               [](const QLineEdit* field) { return field->text().isEmpty(); });
}

inspection::Defect DefectFields::defect() const {
    const auto value = [this](QLineEdit* field) {
        return required_number(field->text(), qobject_cast<QLabel*>(rows_->labelForField(field))->text(),
                               is_dot(kind()) ? "" : "mm");
    };
    // What is no dot's number becomes one that is refused.
    const auto index = [&](QLineEdit* field) {
        return value(field) == std::floor(value(field)) && std::abs(value(field)) < 1e6 ? static_cast<int>(value(field))
                                                                                        : -1;
    };
    inspection::Defect made{kind()};
    if (is_dot(kind())) {
        made.row = index(dot_[0]);
        made.col = index(dot_[1]);
        if (panel_.is_tft())
            made.channel = static_cast<recipes::Channel>(channel_->currentIndex());
    } else {
        made.centre = {value(millimetres_[0]), value(millimetres_[1])};
        made.size = {value(millimetres_[2]), value(millimetres_[3])};
    }
    return station::checked_mark(made, panel_);
}

}  // namespace lcmqa::gui
