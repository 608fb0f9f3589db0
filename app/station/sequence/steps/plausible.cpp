#include "app/station/sequence/steps/plausible.hpp"

namespace lcmqa::station {
namespace {

using recipes::Unit;

constexpr double above_zero = std::numeric_limits<double>::min();

/// A dead converter reads about 0 V, but nothing turns a voltage round.
PlausibleReading plausible_voltage(const recipes::Limits& limits) {
    constexpr double highest_v = 200;
    constexpr double about_none_v = 0.3;
    const double usual = limits.typical.value_or(limits.min.value_or(limits.max.value_or(0)));
    return {Unit::volt, usual > 0 ? -about_none_v : -highest_v, usual < 0 ? about_none_v : highest_v};
}

PlausibleReading plausible_in_unit(const recipes::Step& step) {
    const Unit unit = step.unit.value();
    switch (unit) {
    case Unit::volt:
        return plausible_voltage(step.limits);
    case Unit::milliampere:
        return {unit, 0, 1e4};
    case Unit::microampere:
        return {unit, 0, 1e7};
    case Unit::millisecond:
        return {unit, 0, 1e5};
    case Unit::millimetre:
        return {unit, 0, 2000};
    case Unit::percent:
        return {unit, 0, 100};
    case Unit::candela_per_square_metre:
        return {unit, above_zero, 1e5,
                say("plausible.take_cap_off", "Take the cap off the meter, and check that the module is lit.")};
    case Unit::ratio:
        return {unit, 1, 1e7, say("plausible.divide", "Divide the brighter reading by the darker one.")};
    case Unit::degree:
        return {unit, -360, 360};
    case Unit::nanometre:
        return {unit, 200, 2000};
    case Unit::chromaticity:
        return {unit, 0, 1};
    case Unit::ohm:
        break;
    }
    return {unit, 0};
}

}  // namespace

PlausibleReading plausible_reading(const recipes::Step& step) {
    PlausibleReading range = plausible_in_unit(step);
    const recipes::Plausible& of_kind = step.kind->plausible;
    if (of_kind.least) {
        range.least = *of_kind.least;
        range.if_too_small = of_kind.if_too_small;
    }
    range.most = step.formula == recipes::Evenness::range_over_mean ? recipes::most_percent_of_mean
                                                                    : of_kind.most.value_or(range.most);
    return range;
}

text::Quantity PlausibleReading::read(std::string_view typed) const {
    using Bound = text::Quantity::Bound;
    const text::Quantity quantity = recipes::read_quantity(typed, unit);
    const bool too_low = quantity.value < least && (quantity.bound != Bound::above || quantity.value < 0);
    if (!too_low && quantity.value <= most)
        return quantity;

    Message remedy = say("plausible.check_unit", "Check the reading and its unit.");
    const bool has_leads = unit == Unit::volt || unit == Unit::milliampere || unit == Unit::microampere;
    if (has_leads && -quantity.value >= least && -quantity.value <= most)
        remedy = say("plausible.swapped_leads", "The meter's leads may be swapped.");
    else if (too_low && quantity.value >= 0 && !if_too_small.empty())
        remedy = if_too_small;
    throw text::InputError(
        say("plausible.cannot_be_true", "{} cannot be true. {}", recipes::describe(quantity.value, unit), remedy));
}

}  // namespace lcmqa::station
