#include "db/studies.hpp"

#include "inspection/rules/judge_pair.hpp"
#include "recipes/read_module.hpp"

#include <algorithm>
#include <set>

namespace lcmqa::db {
namespace {

using inspection::Verdict;

struct GaugeSeries {
    GaugeCharacteristic characteristic;
    std::vector<inspection::GaugeReading> readings;
};

void add_readings(std::vector<GaugeSeries>& all, const Run& run) {
    const auto add = [&](const std::string& id, const Message& name, const inspection::Measurement& taken) {
        auto series = std::ranges::find(all, id, [](const GaugeSeries& each) { return each.characteristic.id; });
        if (series == all.end())
            series = all.insert(all.end(), GaugeSeries{{id, name, taken.unit, taken.limits}});
        series->readings.push_back({run.serial, run.operator_name, taken.value});
    };
    for (const inspection::StepResult& step : run.result.steps)
        if (step.measurement)
            add(step.id, step.name, *step.measurement);
    double largest_mm = 0;
    for (const inspection::Defect& defect : run.result.defects)
        if (defect.size && is_sized(defect.kind))
            largest_mm = std::max(largest_mm, defect.size->diameter_mm());
    if (largest_mm > 0)
        add("largest_defect", say("study.largest_defect", "Largest defect"),
            {.value = largest_mm, .unit = recipes::Unit::millimetre});
}

Message lacks_of(const GaugeStudy& study, long long parts, long long planned) {
    for (const auto& [name, by_part] : study.tests)
        for (const auto& [part, tests] : by_part)
            if (tests < 2)
                return say("gauge_rr.each_operator_must",
                           "Each operator must measure each part twice, and {} has not done so for {}.",
                           text::quote(name), text::quote(part));
    return parts < planned ? say("study.parts_so_far", "Measured so far: {} of the {} parts.", parts, planned)
                           : Message();
}

void conclude_study(ReliabilityStudy& study, long long size) {
    const auto with = [&](Verdict verdict) {
        return std::ranges::count_if(
            study.units, [&](const StressedUnit& each) { return each.result && each.result->verdict() == verdict; });
    };
    const long long needed = std::max<long long>(size, std::ranges::count(study.units, true, &StressedUnit::is_fit));
    if (with(Verdict::fail) > 0) {
        study.decision = inspection::Decision::reject;
        study.why = say("study.units_failed", "{} of {} did not meet the criteria after the stress.",
                        with(Verdict::fail), say_count("count.unit", "{} unit", "{} units", needed));
    } else if (with(Verdict::pass) == needed) {
        study.decision = inspection::Decision::accept;
        study.why = say("study.all_passed", "Every unit met the criteria after the stress.");
    } else {
        study.why = say("study.passed_so_far", "So far, {} of {} met the criteria after the stress.",
                        with(Verdict::pass), say_count("count.unit", "{} unit", "{} units", needed));
    }
}

}  // namespace

GaugeStudy gauge_study_of(const LotRecord& record) {
    if (record.lot.purpose != Purpose::gauge_study)
        throw text::InputError(say("study.not_gauge", "{} is not a gauge study.", text::quote(record.lot.name)));
    GaugeStudy study;
    std::set<std::string> parts;
    std::vector<GaugeSeries> all;
    for (const Run& run : record.runs) {
        if (run.result.facts.station_failed)
            continue;
        ++study.tests[run.operator_name][run.serial];
        parts.insert(run.serial);
        add_readings(all, run);
    }
    for (auto& of_operator : study.tests)
        for (const std::string& part : parts)
            of_operator.second.try_emplace(part, 0);
    study.lacks = lacks_of(study, std::ssize(parts), record.lot.size);
    for (GaugeSeries& series : all) {
        try {
            series.characteristic.result = inspection::gauge_rr(series.readings, series.characteristic.limits);
            for (const Message& warning : series.characteristic.result.warnings)
                if (std::ranges::count(study.warnings, warning) == 0)
                    study.warnings.push_back(warning);
            study.characteristics.push_back(std::move(series.characteristic));
        } catch (const text::InputError& error) {
            if (const Message words =
                    say("study.left_out", "{} is left out. {}", series.characteristic.name, text::message_of(error));
                study.lacks.empty())
                study.lacks = words;
        }
    }
    return study;
}

ReliabilityStudy reliability_study_of(const LotRecord& record) {
    const recipes::Module module = recipes::read_module(record.lot.recipe);
    const auto test = std::ranges::find(module.reliability.tests, record.lot.reliability_test,
                                        [](const auto& each) { return each.name.english(); });
    if (record.lot.purpose != Purpose::reliability || test == module.reliability.tests.end())
        throw text::InputError(
            say("study.not_reliability", "{} is not a reliability study.", text::quote(record.lot.name)));
    ReliabilityStudy study{*test};
    for (std::size_t i = 0; i < record.runs.size(); ++i) {
        const Run& run = record.runs[i];
        if (run.result.verdict() == Verdict::error)
            continue;
        auto unit = std::ranges::find(study.units, run.serial, &StressedUnit::serial);
        if (unit == study.units.end())
            unit = study.units.insert(unit, {run.serial});
        if (run.stage == Stage::before && (!unit->before || run.result.verdict() == Verdict::fail ||
                                           !is_completed(record.runs[*unit->before].result.verdict()))) {
            unit->before = i;
            unit->is_fit = run.result.verdict() == Verdict::pass;
        } else if (run.stage == Stage::after && unit->is_fit) {
            inspection::UnitResult result =
                inspection::judge_pair(record.runs[*unit->before].result, run.result, module);
            if (unit->result && (unit->result->verdict() == Verdict::fail ||
                                 (unit->result->verdict() == Verdict::pass && result.verdict() != Verdict::fail)))
                continue;
            unit->after = i;
            unit->result = std::move(result);
        }
    }
    conclude_study(study, record.lot.size);
    return study;
}

text::UtcTime earliest_second_test(const Run& before, const recipes::ReliabilityTest& test) {
    // Simulated time is virtual.
    const std::chrono::duration<double, std::ratio<3600>> wait(before.bench.simulated ? 0
                                                                                      : test.hours + test.recovery_h);
    return before.finished + std::chrono::floor<std::chrono::milliseconds>(wait);
}

}  // namespace lcmqa::db
