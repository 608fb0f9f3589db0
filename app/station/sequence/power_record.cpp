#include "app/station/sequence/power_record.hpp"

namespace lcmqa::station {
namespace {

using fixtures::Duration;
using fixtures::Moment;
using recipes::PowerEvent;

/// An event lies between two moments, or up to `lag` before the first.
struct Window {
    Moment opens;
    Moment closes;
    Duration lag{};
};

std::optional<Window> window_of(const PowerRecord& record, PowerEvent event) {
    const Moment cause = record.actions.at(cause_of(event));
    const auto crossing = crossing_of(event);
    if (!crossing)
        return Window{cause, cause};

    const double level_v = record.full_v.at(crossing->rail) * crossing->share;
    Window window{cause, cause};
    for (const fixtures::RailSample& sample : record.samples.at(crossing->rail)) {
        // A sample this soon after the switch may have been converted before it.
        if (between(cause, sample.moment).least < fixtures::RailMonitor::voltage_age)
            continue;
        window.closes = sample.moment;
        if (crossing->rises == (sample.volts >= level_v))
            return window;
        window = {sample.moment, sample.moment, fixtures::RailMonitor::voltage_age};
    }
    return std::nullopt;
}

}  // namespace

std::optional<fixtures::TimeBounds> time_between(const PowerRecord& record, PowerEvent from, PowerEvent to) {
    const auto first = window_of(record, from);
    const auto second = window_of(record, to);
    if (!first || !second)
        return std::nullopt;
    return fixtures::TimeBounds{between(first->closes, second->opens).least - second->lag,
                                between(first->opens, second->closes).most + first->lag};
}

std::vector<inspection::RailTrace> traces_of(const PowerRecord& record, const Message& occasion) {
    std::vector<inspection::RailTrace> traces;
    for (const auto& [rail, samples] : record.samples) {
        traces.push_back({text::listed({fixtures::in_words(rail), occasion})});
        for (const fixtures::RailSample& sample : samples)
            traces.back().points.push_back({sample.moment.on_host.least.count(), sample.volts});
    }
    return traces;
}

}  // namespace lcmqa::station
