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

Message outcome_in_words(inspection::Verdict verdict, recipes::DefectClass defect_class) {
    return verdict == inspection::Verdict::fail ? text::in_words(defect_class) : text::in_words(verdict);
}

/// What a bench file names among these lists. What they lack may still be one of the station's own steps.
template <typename... Lists>
recipes::RuleHeading heading_named(const std::string& words, const Lists&... lists) {
    struct Named {
        recipes::RuleHeading heading;
    };
    std::vector<Named> all;
    (std::ranges::for_each(lists, [&](const auto& item) { all.push_back({item.heading}); }), ...);
    const Named* found = recipes::find_named(all, words);
    return found ? found->heading : recipes::RuleHeading{as_is(words)};
}

bool has_failed(const inspection::UnitResult& result, const std::string& id) {
    return std::ranges::any_of(result.breaches,
                               [&](const auto& each) { return !each.in_doubt && each.heading.id == id; }) ||
           std::ranges::any_of(result.steps, [&](const auto& each) {
               return each.outcome == inspection::StepOutcome::fail && each.id == id;
           });
}

Message block_of(const GaugeTrust& trust) {
    std::vector<std::string> unchecked;
    for (const SampleStatus& each : trust.samples) {
        if (each.state == SampleState::missed)
            return say("reference.missed",
                       "The bench missed the reference sample {}. {} Find the cause, then check every sample again.",
                       text::quote(each.sample.serial), each.latest->finding.words);
        if (each.state == SampleState::due)
            unchecked.push_back(text::quote(each.sample.serial));
    }
    return unchecked.empty()
               ? Message()
               : say("reference.due", "Check these reference samples first: {}.", text::joined(unchecked, ", "));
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
        throw text::InputError(say("reference.unknown", "The bench {} has no reference sample {} of {}.",
                                   text::quote(bench.name), text::quote(serial), module.name));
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
    const Message expected = outcome_in_words(
        sample.expected == recipes::DefectClass::none ? Verdict::pass : Verdict::fail, sample.expected);
    const Message found = outcome_in_words(result.verdict(), result.defect_class());
    const recipes::Standard& standard = module.standard;
    const recipes::RuleHeading due =
        heading_named(sample.fails, module.plan.steps, standard.tables, standard.groups, standard.checklist);
    std::vector<Message> misses;
    if (found != expected)
        misses.push_back(say("reference.other_verdict", "Expected {}, and found {}.", expected, found));
    else if (!sample.fails.empty() && !has_failed(result, due.id))
        misses.push_back(say("reference.other_reason", "It should fail {}, and failed for another reason.", due.name));
    for (const fixtures::ReferenceValue& known : sample.values) {
        const recipes::RuleHeading wanted = heading_named(known.step, module.plan.steps);
        const auto step = std::ranges::find(result.steps, wanted.id, &inspection::StepResult::id);
        if (step == result.steps.end() || !step->measurement) {
            misses.push_back(say("pair.step_not_measured", "{} was not measured.", wanted.name));
            continue;
        }
        const inspection::Measurement& taken = *step->measurement;
        if (taken.value < known.limits.min.value_or(taken.value) ||
            taken.value > known.limits.max.value_or(taken.value))
            misses.push_back(say("reference.value_off", "{} read {}, and should read {}.", wanted.name,
                                 recipes::describe(taken.value, taken.unit), describe(known.limits, taken.unit)));
    }
    if (misses.empty())
        return {{true, say("reference.as_expected", "Found {}, as expected.", found)}};
    return {{false, text::sentences(misses)}};
}

}  // namespace lcmqa::station
