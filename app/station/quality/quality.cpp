#include "app/station/quality/quality.hpp"

#include "db/lots.hpp"
#include "db/search.hpp"
#include "inspection/statistics/distributions.hpp"
#include "text/identifier.hpp"

#include <algorithm>
#include <map>

namespace lcmqa::station {
namespace {

LotYield yield_of(const db::LotRecord& record) {
    const auto passed_at_once = [&](const db::Unit& unit) {
        for (const std::size_t run : unit.runs)
            if (const inspection::Verdict verdict = record.runs[run].result.verdict();
                verdict != inspection::Verdict::error)
                return verdict == inspection::Verdict::pass;
        return false;
    };
    LotYield yield{record.lot.name, record.lot.opened.time, record.progress.decision};
    for (const db::Unit& unit : record.units) {
        yield.units += is_completed(unit.verdict()) ? 1 : 0;
        yield.failed += unit.verdict() == inspection::Verdict::fail ? 1 : 0;
        if (unit.verdict() == inspection::Verdict::pass && passed_at_once(unit))
            ++yield.first_pass;
    }
    return yield;
}

/// The values wait in the chart's points until all lots are in.
void add_values(SourceQuality& source, const db::LotRecord& record) {
    std::vector<Characteristic>& all = source.characteristics;
    for (const db::Unit& unit : record.units) {
        const db::Run& run = record.runs.at(unit.run);
        for (const inspection::StepResult& step : run.result.steps) {
            if (!step.measurement || step.outcome == inspection::StepOutcome::error ||
                run.result.verdict() == inspection::Verdict::error)
                continue;
            auto each = std::ranges::find_if(all, [&](const Characteristic& known) {
                return known.id == step.id && known.unit == step.measurement->unit;
            });
            if (each == all.end())
                each = all.insert(each, {.id = step.id, .unit = step.measurement->unit});
            each->step = step.name;
            each->limits = step.measurement->limits;
            each->places.push_back({record.lot.name, unit.serial, run.finished});
            each->individuals.points.push_back({step.measurement->value});
        }
    }
}

void chart_values(Characteristic& characteristic) {
    // Lots may be tested side by side.
    std::multimap<text::UtcTime, std::pair<UnitPlace, double>> by_time;
    for (std::size_t i = 0; i < characteristic.places.size(); ++i)
        by_time.emplace(characteristic.places[i].tested,
                        std::pair(characteristic.places[i], characteristic.individuals.points[i].value));
    characteristic.places.clear();
    std::vector<double> values;
    for (auto& each : by_time) {
        characteristic.places.push_back(std::move(each.second.first));
        values.push_back(each.second.second);
    }
    characteristic.individuals = inspection::individuals_chart(values);
    characteristic.moving_ranges = inspection::moving_range_chart(values);
    characteristic.capability = inspection::capability_of(values, characteristic.limits);
}

void sum_up(SourceQuality& source) {
    std::vector<inspection::Subgroup> subgroups;
    for (const LotYield& lot : source.lots) {
        source.units += lot.units;
        source.first_pass += lot.first_pass;
        subgroups.push_back({lot.units, lot.failed});
    }
    source.failed_share = inspection::p_chart(subgroups);
    source.first_pass_yield = static_cast<double>(source.first_pass) / source.units;
    source.yield_interval = inspection::share_interval(source.first_pass, source.units);
    std::ranges::for_each(source.characteristics, chart_values);
}

}  // namespace

std::vector<SourceQuality> quality_of(const db::Database& database, const db::LotQuery& query,
                                      const std::stop_token& stop) {
    std::vector<std::string> names = db::lot_names(database, query);
    std::ranges::reverse(names);
    std::map<std::pair<std::string, std::string>, SourceQuality> by_source;
    for (const std::string& name : names) {
        if (stop.stop_requested())
            throw text::InputError(say("work.stopped", "It was stopped before it had finished."));
        const db::LotRecord record = db::lot_record(database, name);
        const LotYield yield = yield_of(record);
        if (yield.units == 0 || !record.lot.resubmits.empty())
            continue;
        SourceQuality& source =
            by_source[{text::identity_of(record.lot.module), text::identity_of(record.lot.supplier)}];
        source.module = record.lot.module;
        source.supplier = record.lot.supplier;
        source.simulated = record.is_simulated();
        source.lots.push_back(yield);
        add_values(source, record);
    }
    std::vector<SourceQuality> found;
    for (auto& each : by_source)
        sum_up(found.emplace_back(std::move(each.second)));
    return found;
}

}  // namespace lcmqa::station
