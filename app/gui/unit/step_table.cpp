#include "app/gui/unit/step_table.hpp"

#include "app/gui/widgets/look.hpp"

#include <QTreeWidget>

namespace lcmqa::gui {

using inspection::StepOutcome;

QString word_for(StepOutcome outcome) {
    const std::array words{Say::tr("Pass"),    Say::tr("Recorded"), Say::tr("Waived"), Say::tr("Holds the lot"),
                           Say::tr("Skipped"), Say::tr("Review"),   Say::tr("Fail"),   Say::tr("Error")};
    return words.at(static_cast<std::size_t>(outcome));
}

StepTable::StepTable(const QString& name)
    : widget(table(name, {Say::tr("Step"), Say::tr("Value"), Say::tr("Limits"), Say::tr("Result")}, 0)) {}

void StepTable::clear() {
    running_ = nullptr;
    widget->clear();
}

void StepTable::start(const QString& name) {
    delete running_;
    running_ = add_row(widget, {name, {}, {}, "…"});
    widget->scrollToItem(running_);
}

void StepTable::finish(const inspection::StepResult& step) {
    delete std::exchange(running_, nullptr);
    const auto& taken = step.measurement;
    QTreeWidgetItem* row = add_row(
        widget, {message(step.name), taken ? to_qt(recipes::describe(taken->value, taken->unit)) : QString(),
                 taken ? message(recipes::describe(taken->limits, taken->unit)) : QString(), word_for(step.outcome)});
    QStringList details{row->text(0), taken ? to_qt(describe(*taken)) : QString(),
                        step.citation.clause.empty() ? QString() : message(describe(step.citation)),
                        message(step.message)};
    details.removeAll(QString());
    for (int column = 0; column < widget->columnCount(); ++column) {
        row->setToolTip(column, as_tool_tip(details.join('\n')));
        if (needs_attention(step.outcome))
            emphasise(row, column,
                      colour_of(step.outcome == StepOutcome::review ? inspection::Verdict::review
                                                                    : inspection::Verdict::fail));
    }
    if (step.outcome == StepOutcome::pass)
        row->setForeground(3, colour_of(inspection::Verdict::pass));
    widget->scrollToItem(row);
}

void StepTable::show_all(const std::vector<inspection::StepResult>& steps) {
    clear();
    for (const inspection::StepResult& step : steps)
        finish(step);
    const auto first_fault =
        std::ranges::find_if(steps, [](const inspection::StepResult& step) { return needs_attention(step.outcome); });
    widget->scrollToItem(
        widget->topLevelItem(first_fault == steps.end() ? 0 : static_cast<int>(first_fault - steps.begin())));
}

}  // namespace lcmqa::gui
