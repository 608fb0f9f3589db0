#include "app/station/quality/references.hpp"

#include "app/station/bench/bench_choice.hpp"
#include "app/station/bench/simulated_unit.hpp"
#include "app/station/lots/lots.hpp"
#include "app/station/lots/scans.hpp"
#include "app/station/station.hpp"
#include "db/lots.hpp"
#include "db/runs.hpp"
#include "db/trail/digest.hpp"
#include "text/identifier.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ctime>

namespace lcmqa::station {
namespace {

text::UtcTime end_of_validity(text::UtcTime checked, const fixtures::ReferenceSettings& settings) {
    using namespace std::chrono;
    text::UtcTime end = checked + floor<milliseconds>(duration<double, std::ratio<3600>>(settings.valid_h));
    const std::time_t then = system_clock::to_time_t(checked);
    for (const int minutes : settings.shift_starts)
        for (const int day : {0, 1}) {
            std::tm local{};
            localtime_r(&then, &local);
            local = {.tm_min = minutes % 60,
                     .tm_hour = minutes / 60,
                     .tm_mday = local.tm_mday + day,
                     .tm_mon = local.tm_mon,
                     .tm_year = local.tm_year,
                     .tm_isdst = -1};
            if (const text::UtcTime start{seconds(std::mktime(&local))}; start > checked)
                end = std::min(end, start);
        }
    return end;
}

std::string outcome_in_words(inspection::Verdict verdict, recipes::DefectClass defect_class) {
    return std::string(verdict == inspection::Verdict::fail ? text::name_of(defect_class) : text::name_of(verdict));
}

/// The id of what a bench file names. What the recipe lacks may still be one of the station's own steps.
template <typename Items>
std::string id_among(const Items& items, const std::string& words) {
    const auto* item = recipes::find_named(items, words);
    return item ? item->heading.id : recipes::id_from_name(words);
}

bool has_failed(const inspection::UnitResult& result, const std::string& words, const recipes::Module& module) {
    struct Named {
        recipes::RuleHeading heading;
    };
    std::vector<Named> all;
    const auto add = [&](const auto&... lists) {
        (std::ranges::for_each(lists, [&](const auto& item) { all.push_back({item.heading}); }), ...);
    };
    add(module.plan.steps, module.standard.tables, module.standard.groups, module.standard.checklist);
    const std::string id = id_among(all, words);
    return std::ranges::any_of(result.breaches,
                               [&](const auto& each) { return !each.in_doubt && each.heading.id == id; }) ||
           std::ranges::any_of(result.steps, [&](const auto& each) {
               return each.outcome == inspection::StepOutcome::fail && each.id == id;
           });
}

std::string block_of(const GaugeTrust& trust) {
    std::vector<std::string> unchecked;
    for (const SampleStatus& each : trust.samples) {
        if (each.state == SampleState::missed)
            return fmt::format(
                "The bench missed the reference sample {}. {} Find the cause, then check every sample again.",
                text::quote(each.sample.serial), each.latest->finding.words);
        if (each.state == SampleState::due)
            unchecked.push_back(text::quote(each.sample.serial));
    }
    return unchecked.empty() ? ""
                             : fmt::format("Check these reference samples first: {}.", text::joined(unchecked, ", "));
}

}  // namespace

GaugeTrust gauge_trust(const db::Database& database, const fixtures::BenchFile& bench, const std::string& module,
                       text::UtcTime now) {
    GaugeTrust trust;
    for (const fixtures::ReferenceSample& sample : bench.references.samples)
        if (text::same_name(sample.module, module))
            trust.samples.push_back({sample});
    if (trust.samples.empty())
        return trust;
    constexpr std::chrono::days longest{40};
    std::vector<db::ReferenceCheck> checks =
        db::reference_checks(database, module, now - longest, now + std::chrono::years(100), true);
    std::erase_if(checks, [&](const db::ReferenceCheck& check) { return check.bench != bench.name; });
    const auto newest_miss = std::ranges::find(checks, false, [](const auto& check) { return check.finding.hit; });

    for (SampleStatus& each : trust.samples) {
        const auto latest = std::ranges::find(checks, each.sample.serial, &db::ReferenceCheck::serial);
        if (latest == checks.end())
            continue;
        each.latest = *latest;
        const text::UtcTime end = end_of_validity(latest->by.time, bench.references);
        if (!latest->finding.hit) {
            each.state = SampleState::missed;
            const auto hit = std::find_if(latest, checks.end(), [&](const auto& check) {
                return check.serial == each.sample.serial && check.finding.hit;
            });
            if (hit != checks.end())
                trust.doubtful_since = std::min(hit->by.time, trust.doubtful_since.value_or(hit->by.time));
        } else if (latest < newest_miss && now >= latest->by.time && now < end) {
            each.state = SampleState::confirmed;
            trust.holds_until = std::min(end, trust.holds_until.value_or(end));
        }
    }
    trust.block = block_of(trust);
    if (!trust.block.empty())
        trust.holds_until.reset();
    return trust;
}

const fixtures::ReferenceSample* find_sample(const fixtures::BenchFile& bench, const std::string& module,
                                             const std::string& serial) {
    for (const fixtures::ReferenceSample& sample : bench.references.samples)
        if (text::identity_of(sample.serial) == text::identity_of(serial) && text::same_name(sample.module, module))
            return &sample;
    return nullptr;
}

Tested Station::check_reference(const Actor& actor, const recipes::Module& module, UnitRequest request,
                                Operator& person, const std::stop_token& stop) {
    const fixtures::BenchFile bench = bench_of(request);
    const std::string serial = scanned_serial(request.serial, bench, module);
    if (!find_sample(bench, module.name, serial))
        throw text::InputError(fmt::format("The bench {} has no reference sample {} of {}.", text::quote(bench.name),
                                           text::quote(serial), module.name));
    // One for each recipe, so that a check keeps its recipe as a lot's test does.
    const recipes::RecipeText& recipe = module.source;
    request.lot = fmt::format("References of {} {:.8}", module.name,
                              db::digest_of(recipe.module.content + recipe.standard.content + recipe.profile));
    if (!db::has_lot(database_, request.lot))
        db::open_lot(database_, {.name = request.lot,
                                 .supplier = module.vendor,
                                 .module = module.name,
                                 .size = 1,
                                 .recipe = recipe,
                                 .opened = signature_of(actor),
                                 .purpose = db::Purpose::references});
    return test_unit(actor, request, person, stop);
}

std::optional<db::ReferenceFinding> compare_with(const fixtures::ReferenceSample& sample,
                                                 const inspection::UnitResult& result, const recipes::Module& module) {
    using inspection::Verdict;
    if (result.facts.station_failed && result.facts.proven <= sample.expected)
        return std::nullopt;
    const std::string expected = outcome_in_words(
        sample.expected == recipes::DefectClass::none ? Verdict::pass : Verdict::fail, sample.expected);
    const std::string found = outcome_in_words(result.verdict(), result.defect_class());
    std::vector<std::string> misses;
    if (found != expected)
        misses.push_back(fmt::format("Expected {}, and found {}.", expected, found));
    else if (!sample.fails.empty() && !has_failed(result, sample.fails, module))
        misses.push_back(fmt::format("It should fail {}, and failed for another reason.", sample.fails));
    for (const fixtures::ReferenceValue& known : sample.values) {
        const auto step =
            std::ranges::find(result.steps, id_among(module.plan.steps, known.step), &inspection::StepResult::id);
        if (step == result.steps.end() || !step->measurement) {
            misses.push_back(fmt::format("{} was not measured.", known.step));
            continue;
        }
        const inspection::Measurement& taken = *step->measurement;
        if (taken.value < known.limits.min.value_or(taken.value) ||
            taken.value > known.limits.max.value_or(taken.value))
            misses.push_back(fmt::format("{} read {}, and should read {}.", known.step,
                                         recipes::describe(taken.value, taken.unit),
                                         describe(known.limits, taken.unit)));
    }
    if (misses.empty())
        return {{true, fmt::format("Found {}, as expected.", found)}};
    return {{false, text::joined(misses, " ")}};
}

}  // namespace lcmqa::station
