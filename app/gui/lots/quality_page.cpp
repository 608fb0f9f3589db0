#include "app/gui/lots/quality_page.hpp"

#include "app/gui/widgets/form.hpp"
#include "app/gui/widgets/plot.hpp"
#include "db/search.hpp"

#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

QString index_in_words(const std::optional<double>& index) {
    return index ? QString::number(*index, 'f', *index < 100 ? 2 : 0) : QString();
}

/// `first` is the number of the first point, and `scale` turns a share into percent.
std::vector<Curve> curves_of(const inspection::ControlChart& chart, int first, double scale = 1) {
    const QColor red = colour_of(inspection::Verdict::fail);
    Curve values{{}, {}, 0x1F5FA8};
    Curve centre{Say::tr("Centre"), {}, Qt::darkGray, Curve::Style::limit};
    Curve upper{Say::tr("Control limits"), {}, red, Curve::Style::limit};
    Curve lower{{}, {}, red, Curve::Style::limit};
    Curve signalling{Say::tr("Signal"), {}, 0xF08C00, Curve::Style::points};
    double x = first;
    for (const inspection::ChartPoint& point : chart.points) {
        values.points << QPointF(x, point.value * scale);
        for (const double edge : {x - 0.5, x + 0.5}) {
            centre.points << QPointF(edge, chart.centre * scale);
            upper.points << QPointF(edge, point.upper * scale);
            lower.points << QPointF(edge, point.lower * scale);
        }
        if (!point.signals.empty())
            signalling.points << values.points.back();
        ++x;
    }
    constexpr int most_dots = 60;
    const Curve dots{
        {}, values.points.size() <= most_dots ? values.points : QPolygonF(), values.colour, Curve::Style::points};
    return {centre, upper, lower, values, dots, signalling};
}

}  // namespace

QualityPage::QualityPage(Workplace& place)
    : Page(place), list_(table("sources", {Say::tr("Module"), Say::tr("Supplier")}, 1)),
      lots_(named<QSpinBox>("newest_lots")), yield_(paragraph("yield")),
      steps_(table("characteristics",
                   {Say::tr("Step"), Say::tr("Values"), Say::tr("Mean"), "σ", "Cpk", "Ppk", Say::tr("Signals")}, 0)),
      charts_{new Plot("first_chart"), new Plot("second_chart")}, signals_(paragraph("signals")),
      switching_(paragraph("switching")) {
    const std::array words{Say::tr("Approve &reduced inspection…"), Say::tr("&End reduced inspection…"),
                           Say::tr("Re&sume inspection…")};
    for (const inspection::SwitchingAct act : text::all_of<inspection::SwitchingAct>()) {
        const auto position = static_cast<std::size_t>(act);
        acts_.at(position) =
            action_button(to_qt(text::name_of(act)), words.at(position), [this, act] { ask_to_switch(act); });
    }
    lots_->setRange(1, 100'000);
    lots_->setValue(db::LotQuery{}.most);
    lots_->setKeyboardTracking(false);
    list_->setFocusPolicy(Qt::StrongFocus);
    auto* tabs = named<QTabWidget>("quality_tabs");
    tabs->addTab(holder_of(down({yield_, {steps_, 2}, {across({{charts_[0], 1}, {charts_[1], 1}}), 3}, signals_}), 8),
                 Say::tr("&Yield and capability"));
    tabs->addTab(holder_of(down({switching_, across({acts_[0], acts_[1], acts_[2], {}}), {}}), 14),
                 Say::tr("The &next lot's inspection"));
    QWidget* left = holder_of(down({{list_, 1}, across({caption(Say::tr("Newest &lots to include"), lots_), lots_})}));
    left->setFixedWidth(290);
    lay_out(down({{across({left, {tabs, 1}}), 1}}));
    setFocusProxy(list_);
    connect(list_, &QTreeWidget::itemSelectionChanged, this, [this] { attempt([this] { show_source(); }); });
    connect(steps_, &QTreeWidget::itemSelectionChanged, this, [this] { show_charts(); });
    connect(lots_, &QSpinBox::valueChanged, this, [this] { attempt([this] { refresh(); }); });
}

void QualityPage::refresh() {
    if (is_busy())
        return;
    start([this, most = lots_->value(), file = database().file()](OperatorAtWindow&,
                                                                  const std::stop_token& stop) -> Job::Sequel {
        const db::Database records(file);
        return [this, sources = station::sources(records),
                qualities = station::quality_of(records, {.most = most}, stop)] {
            sources_ = sources;
            qualities_ = qualities;
            list_sources();
        };
    });
}

void QualityPage::list_sources() {
    const int chosen = static_cast<int>(chosen_row(list_).value_or(0));
    {
        const QSignalBlocker not_a_choice(list_);
        list_->clear();
        for (const station::Source& each : sources_)
            add_row(list_, {to_qt(each.module), to_qt(each.supplier)});
        list_->setCurrentItem(list_->topLevelItem(chosen));
    }
    show_source();
}

const station::Source* QualityPage::source() const {
    return chosen_row(list_) ? &sources_.at(*chosen_row(list_)) : nullptr;
}

const station::SourceQuality* QualityPage::quality() const {
    for (const station::SourceQuality& each : qualities_)
        if (source() && text::same_name(each.module, source()->module) &&
            text::same_name(each.supplier, source()->supplier))
            return &each;
    return nullptr;
}

void QualityPage::show_source() {
    QStringList classes;
    for (const inspection::Switching& each : source() ? source()->classes : std::vector<inspection::Switching>{})
        classes << word_for(each.counts) + ": " +
                       (each.discontinued ? Say::tr("discontinued") : word_for(each.severity)) + "\n" +
                       message(each.why) + "\n" + message(each.outlook);
    switching_->setText(classes.join("\n\n"));

    steps_->clear();
    const station::SourceQuality* shown = quality();
    if (!shown) {
        yield_->setText(Say::tr("None of these lots has a unit with a verdict."));
        return show_charts();
    }
    const auto percent = [](double share) { return QString::number(100 * share, 'f', 1); };
    yield_->setText(Say::tr("First-pass yield %1%: %2 of %3 units. The 95% interval is %4 to %5%.")
                        .arg(percent(shown->first_pass_yield), QString::number(shown->first_pass),
                             QString::number(shown->units), percent(shown->yield_interval.least),
                             percent(shown->yield_interval.most)));
    add_row(steps_, {Say::tr("Failed units, lot by lot"),
                     QString::number(shown->lots.size()),
                     percent(shown->failed_share.centre) + " %",
                     {},
                     {},
                     {},
                     QString::number(shown->failed_share.signalling_points())});
    for (const station::Characteristic& each : shown->characteristics) {
        const inspection::Capability& found = each.capability;
        add_row(steps_,
                {message(each.step), QString::number(found.count), to_qt(recipes::describe(found.mean, each.unit)),
                 QString::number(found.sigma_overall, 'g', 3), index_in_words(found.cpk), index_in_words(found.ppk),
                 QString::number(each.individuals.signalling_points())});
    }
    steps_->setCurrentItem(steps_->topLevelItem(0));
}

void QualityPage::show_charts() {
    const std::optional<std::size_t> row = quality() ? chosen_row(steps_) : std::nullopt;
    charts_[0]->setVisible(row.has_value());
    charts_[1]->setVisible(row > 0U);
    QStringList remarks;
    if (row == 0U) {
        charts_[0]->draw(Say::tr("Failed units, lot by lot"), Say::tr("Lots, the oldest first"), "%",
                         curves_of(quality()->failed_share, 1, 100));
        for (std::size_t i = 0; i < quality()->lots.size(); ++i)
            if (const auto& rules = quality()->failed_share.points.at(i).signals; !rules.empty())
                remarks = {Say::tr("The latest signal is at %1: %2")
                               .arg(to_qt(quality()->lots[i].lot), message(describe(rules.front())))};
    } else if (row) {
        const station::Characteristic& shown = quality()->characteristics.at(*row - 1);
        const QString unit = to_qt(text::name_of(shown.unit));
        charts_[0]->draw(message(shown.step) + ": " + message(describe(shown.limits, shown.unit)),
                         Say::tr("Units, in the order tested"), unit, curves_of(shown.individuals, 1));
        charts_[1]->draw(Say::tr("Moving range"), Say::tr("Units, in the order tested"), unit,
                         curves_of(shown.moving_ranges, 2));
        for (std::size_t i = 0; i < shown.places.size(); ++i)
            if (const auto& rules = shown.individuals.points.at(i).signals; !rules.empty())
                remarks = {Say::tr("The latest signal is at %1: %2")
                               .arg(to_qt(shown.places[i].lot + " / " + shown.places[i].serial),
                                    message(describe(rules.front())))};
        if (shown.capability.cpk && shown.capability.count < inspection::values_for_a_sound_index)
            remarks << Say::tr("An index from fewer than %1 values is only a rough guide.")
                           .arg(inspection::values_for_a_sound_index);
    }
    signals_->setText(remarks.join('\n'));
}

void QualityPage::ask_to_switch(inspection::SwitchingAct act) {
    const station::Source chosen = *source();
    auto* form = new Form(to_qt(chosen.module + "  ·  " + chosen.supplier),
                          acts_.at(static_cast<std::size_t>(act))->text().remove("…"), this);
    for (const inspection::Switching& each : chosen.classes)
        if (each.allows(act))
            form->add_words("outlook", word_for(each.counts) + ": " + message(each.outlook));
    if (act == inspection::SwitchingAct::reduce)
        form->add_words("hint", Say::tr("Under MIL-STD-105E, first check the limit numbers of its Table VIII, which "
                                        "this program does not hold."));
    auto* reason = form->add<QLineEdit>("reason", Say::tr("Reas&on"));
    const auto who = form->ask_who(database(), workplace().person(), Say::tr("This takes a QA engineer."));
    form->action = [=, this] {
        sources_.at(*chosen_row(list_)) = station().decide_switching(
            station().sign_in(who()), {chosen.supplier, chosen.module, act, {}, reason->text().toStdString()});
        show_source();
    };
    present(form);
}

void QualityPage::enable_controls() {
    for (const inspection::SwitchingAct act : text::all_of<inspection::SwitchingAct>())
        acts_.at(static_cast<std::size_t>(act))
            ->setEnabled(!is_busy() && source() &&
                         std::ranges::any_of(source()->classes, [&](const auto& each) { return each.allows(act); }));
    lots_->setReadOnly(is_busy());
}

}  // namespace lcmqa::gui
