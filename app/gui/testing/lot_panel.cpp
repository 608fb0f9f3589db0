#include "app/gui/testing/lot_panel.hpp"

#include "app/gui/widgets/look.hpp"
#include "db/studies.hpp"
#include "reports/model.hpp"

#include <QBoxLayout>
#include <QProgressBar>
#include <QTreeWidget>

namespace lcmqa::gui {

using inspection::Verdict;

LotPanel::LotPanel()
    : decision_(paragraph("decision")), why_(paragraph("why")),
      units_(table("units", {Say::tr("No."), Say::tr("Serial"), Say::tr("Verdict")}, 1)) {
    setFixedWidth(290);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(4);
    rows->addWidget(decision_);
    rows->addWidget(why_);
    for (const inspection::PlanClass each : text::all_of<inspection::PlanClass>()) {
        const PlanGauge& gauge =
            gauges_.emplace_back(PlanGauge{paragraph("plan_" + to_qt(text::name_of(each))), new QProgressBar});
        gauge.words->setContentsMargins(0, 6, 0, 0);
        gauge.bar->setTextVisible(false);
        rows->addWidget(gauge.words);
        rows->addWidget(gauge.bar);
    }
    rows->addSpacing(8);
    rows->addWidget(caption(Say::tr("&Units, the latest first"), units_));
    rows->addWidget(units_, 1);
    units_->setTextElideMode(Qt::ElideMiddle);
    show_plans({});

    connect(units_, &QTreeWidget::itemSelectionChanged, this, [this] {
        for (QTreeWidgetItem* row : units_->selectedItems())
            unit_chosen(units_->topLevelItemCount() - 1 - units_->indexOfTopLevelItem(row));
    });
}

void LotPanel::show_plans(const inspection::LotProgress& progress) {
    for (const PlanGauge& gauge : gauges_) {
        gauge.words->hide();
        gauge.bar->hide();
    }
    for (const inspection::ClassProgress& each : progress.classes) {
        const auto which = static_cast<std::size_t>(each.terms.counts);
        const inspection::Plan& plan = each.terms.plan;
        const PlanGauge& gauge = gauges_.at(which);
        QString terms = "AQL " + to_qt(text::name_of(each.terms.aql));
        if (each.terms.severity != inspection::Severity::normal)
            terms += ", " + word_for(each.terms.severity);
        const QString tested = Say::tr("%1, %2: %3 of %4 tested")
                                   .arg(word_for(each.terms.counts), each.terms.screens ? "100%" : terms,
                                        QString::number(each.inspected), QString::number(plan.sample_size));
        gauge.words->setText(
            tested + "\n" +
            (each.terms.screens ? Say::tr("%1 defective").arg(each.nonconforming)
                                : Say::tr("%1 defective, of %2 allowed").arg(each.nonconforming).arg(plan.reject - 1)));
        gauge.words->setToolTip(each.terms.why.empty() ? QString() : as_tool_tip(message(each.terms.why)));
        const bool rejects = each.decision == inspection::Decision::reject;
        gauge.words->setStyleSheet(rejects ? "color: " + colour_of(Verdict::fail).name() : "");
        gauge.bar->setRange(0, plan.sample_size);
        gauge.bar->setValue(each.inspected);
        gauge.words->show();
        gauge.bar->show();
    }
}

void LotPanel::mark_no_unit() {
    units_->selectionModel()->clear();
}

void LotPanel::show_lot(const db::LotRecord& record, const std::string& marked) {
    const auto standing = static_cast<std::size_t>(reports::standing_of(record));
    const std::array words{Say::tr("Lot not decided"), Say::tr("Lot accepted"), Say::tr("Lot rejected"),
                           Say::tr("Lot abandoned")};
    decision_->setText(!record.lot.closed && record.is_on_hold() &&
                               record.progress.decision == inspection::Decision::open
                           ? Say::tr("Lot on hold")
                           : words.at(standing));
    decision_->setStyleSheet("color: " + colour_of(reports::standing_of(record)).name());
    why_->setText(message(reports::why_of(record)));
    if (record.lot.purpose == db::Purpose::gauge_study) {
        decision_->setText(Say::tr("Gauge R&R study"));
        const Message lacks = gauge_study_of(record).lacks;
        why_->setText(lacks.empty() ? Say::tr("Its results are under Lots.") : message(lacks));
    } else if (record.lot.purpose == db::Purpose::reliability) {
        const db::ReliabilityStudy study = reliability_study_of(record);
        decision_->setText(message(study.test.name));
        why_->setText(message(study.why));
    }
    show_plans(record.progress);

    const QSignalBlocker not_the_operators_choice(units_);
    // A new unit adds one row on top, and the others are left alone: a lot can have thousands.
    const int count = static_cast<int>(record.units.size());
    if (count < units_->topLevelItemCount())
        units_->clear();
    mark_no_unit();
    for (int number = 1; number <= count; ++number) {
        if (number > units_->topLevelItemCount())
            units_->insertTopLevelItem(0, new QTreeWidgetItem({QString::number(number)}));
        const db::Unit& unit = record.units[number - 1];
        QTreeWidgetItem* row = units_->topLevelItem(units_->topLevelItemCount() - number);
        const QString verdict = word_for(unit.verdict(), unit.defect_class());
        if (row->text(1) != to_qt(unit.serial) || row->text(2) != verdict) {
            row->setText(1, to_qt(unit.serial));
            row->setToolTip(1, as_tool_tip(row->text(1)));
            row->setText(2, verdict);
            emphasise(row, 2, colour_of(unit.verdict()));
        }
    }
    if (const auto unit = std::ranges::find(record.units, marked, &db::Unit::serial); unit != record.units.end())
        units_->setCurrentItem(units_->topLevelItem(static_cast<int>(record.units.end() - unit) - 1));
}

}  // namespace lcmqa::gui
