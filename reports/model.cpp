#include "reports/model.hpp"

#include "db/runs.hpp"
#include "db/trail/digest.hpp"
#include "recipes/read_module.hpp"
#include "reports/notices.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

namespace lcmqa::reports {
namespace {

using inspection::StepOutcome;
using inspection::StepResult;
using inspection::Verdict;
using recipes::DefectClass;
using text::counted;

constexpr const char* only_in_qualification = "Measured only when a module is qualified.";

/// The entry that `matches`, which is `blank` at the end of the list if there was none.
template <typename Entry, typename Predicate>
Entry& entry_in(std::vector<Entry>& entries, const Entry& blank, Predicate matches) {
    const auto found = std::ranges::find_if(entries, matches);
    return found != entries.end() ? *found : entries.emplace_back(blank);
}

void count(Counts& counts, const db::Unit& unit) {
    if (unit.verdict() == Verdict::fail)
        ++(unit.defect_class() == DefectClass::major ? counts.major : counts.minor);
    else if (unit.verdict() == Verdict::pass)
        ++counts.passed;
    else
        ++(unit.verdict() == Verdict::review ? counts.in_review : counts.errors);
}

void add_causes(std::vector<Cause>& causes, const db::Unit& unit) {
    std::vector<recipes::RuleHeading> failed;
    for (const db::Fault& fault : unit.faults)
        if (std::ranges::count(failed, fault.heading) == 0)
            failed.push_back(fault.heading);
    for (const recipes::RuleHeading& heading : failed)
        ++entry_in(causes, {heading}, [&](const Cause& cause) { return cause.heading == heading; }).units;
}

void add_measurement(std::vector<Spread>& spreads, const StepResult& step, const inspection::Measurement& taken) {
    const Spread first{step.name, step.citation, taken.unit, taken.limits, 0, 0, taken.value, 0, taken.value};
    Spread& spread = entry_in(spreads, first, [&](const Spread& each) {
        return each.step == step.name && each.unit == taken.unit && each.limits == taken.limits;
    });
    ++spread.units;
    spread.values.push_back(taken.value);
    spread.outside += step.outcome == StepOutcome::fail ? 1 : 0;
    spread.lowest = std::min(spread.lowest, taken.value);
    spread.highest = std::max(spread.highest, taken.value);
    spread.mean += (taken.value - spread.mean) / spread.units;
}

void add_omissions(std::vector<Omission>& omissions, const db::Unit& unit, const db::Run& run,
                   const recipes::TestPlan& plan) {
    const auto add = [&](const std::string& what, const std::string& why) {
        ++entry_in(omissions, {what, why}, [&](const Omission& each) {
              return each.what == what && each.why == why;
          }).units;
    };
    // After a major defect, the other steps would have changed nothing.
    if (unit.defect_class() != DefectClass::major)
        for (const std::string& step : unit.passed_unmeasured)
            add(step, "Nobody measured it; a person passed it.");
    for (const StepResult& step : run.result.steps)
        if (step.outcome == StepOutcome::waived)
            add(step.name, step.message.empty() ? "Waived." : step.message);
    for (const recipes::Step& step : plan.steps)
        if (step.is_of_qualification() && std::ranges::count(run.result.steps, step.heading.id, &StepResult::id) == 0)
            add(step.heading.name, only_in_qualification);
}

/// The fingerprint tells two texts apart, whatever their files and numbers.
std::string recipe_in_words(const db::Lot& lot, const recipes::Module& module) {
    const recipes::RecipeText& recipe = lot.recipe;
    const std::string fingerprint = db::digest_of(recipe.module.content + recipe.standard.content).substr(0, 8);
    if (lot.revision > 0)
        return fmt::format("{}, revision {}, with {}, profile {}, fingerprint {}", recipe.module.name, lot.revision,
                           recipe.standard.name, module.standard.profile, fingerprint);
    return fmt::format("{} with {}, profile {}, no revision, fingerprint {}", recipe.module.name, recipe.standard.name,
                       module.standard.profile, fingerprint);
}

std::string references_in_words(const std::vector<db::ReferenceCheck>& checks) {
    if (checks.empty())
        return "none checked within a day of these tests";
    std::vector<std::string> lines{
        fmt::format("{} within a day of these tests.", counted(std::ssize(checks), "check"))};
    for (const db::ReferenceCheck& check : checks)
        if (!check.finding.hit)
            lines.push_back(fmt::format("The bench {} MISSED the sample {} at {}.", check.bench, check.serial,
                                        text::to_readable(check.by.time)));
    if (lines.size() == 1)
        lines.emplace_back("Each sample was found as expected.");
    return text::joined(lines, "\n");
}

std::vector<Fact> caveats_of(const LotReport& report) {
    const db::LotRecord& record = report.record;
    std::map<int, std::vector<std::string>> omitted_by_units;
    for (const Omission& omission : report.omissions)
        if (omission.why != only_in_qualification)
            omitted_by_units[omission.units].push_back(omission.what);
    std::vector<std::string> omitted;
    if (record.units.empty())
        omitted.emplace_back("everything: no unit has been presented");
    for (const auto& [units, steps] : omitted_by_units)
        omitted.push_back(fmt::format("{} ({})", text::joined(steps, "; "), counted(units, "unit")));
    if (const auto count = std::ranges::count(report.omissions, only_in_qualification, &Omission::why); count > 0)
        omitted.push_back(counted(count, "figure") + " that only a qualification measures");
    const auto retested =
        std::ranges::count_if(record.units, [](const db::Unit& unit) { return unit.runs.size() > 1; });
    std::vector<std::string> rulings;
    constexpr std::array<std::array<const char*, 2>, 5> of_kind{{{"review", " settled by a person"},
                                                                 {"verdict", " overridden"},
                                                                 {"defect", " added by a person"},
                                                                 {"review", " left for another test"},
                                                                 {"serial", " withdrawn"}}};
    for (const db::RulingKind kind : text::all_of<db::RulingKind>())
        if (const auto count = std::ranges::count(record.rulings, kind, &db::Ruling::kind); count > 0) {
            const auto& [noun, fate] = of_kind.at(static_cast<std::size_t>(kind));
            rulings.push_back(counted(count, noun) + fate);
        }

    const auto unless_none = [](bool none, const std::string& words) { return none ? "none" : words; };
    std::vector<Fact> caveats{
        {"Not tested", unless_none(omitted.empty(), text::joined(omitted, ". "))},
        {"Assumed limits", unless_none(report.assumptions.empty(), counted(report.assumptions.size(), "requirement") +
                                                                       " not given in full by the vendor")},
        {"Rulings", unless_none(rulings.empty(), text::joined(rulings, ", "))},
        {"Retests", unless_none(retested == 0,
                                counted(retested, "unit") + " tested more than once; the worst proven result counts")},
        {"Ambient", ambient_in_words(record.lot, report.module)},
        {"Reference samples", references_in_words(report.surroundings.reference_checks)}};
    if (const std::string why = switching_in_words(record.lot); !why.empty())
        caveats.insert(caveats.begin(), {"Switching", why});

    return caveats;
}

/// A line for each way in which captures were inspected. Empty if none was.
std::string taught_in_words(const db::LotRecord& record) {
    std::map<std::string, int> tests;
    for (const db::Run& run : record.runs) {
        if (!run.vision)
            continue;
        const auto& taught = run.vision->taught;
        if (!taught)
            ++tests["none"];
        else if (run.vision->used_taught())
            ++tests[fmt::format("version {} ({:.8}) on the bench {}", taught->version, taught->digest,
                                text::quote(run.bench.name))];
        else
            ++tests[fmt::format("version {} was not used, since the bench {} had drifted", taught->version,
                                text::quote(run.bench.name))];
    }
    if (tests.size() == 1 && tests.contains("none"))
        return "none";
    std::vector<std::string> lines;
    lines.reserve(tests.size());
    for (const auto& [words, count] : tests)
        lines.push_back(fmt::format("{} of the tests: {}", count, words));
    return text::joined(lines, "\n");
}

}  // namespace

std::vector<Fact> facts_of(const db::LotRecord& record, const recipes::Module& module, const db::Seal& seal) {
    std::set<std::string> benches;
    std::set<std::string> operators;
    std::set<std::string> not_signed_in;
    std::set<std::string> calibrations;
    for (const db::Run& run : record.runs) {
        benches.insert(run.bench.name);
        (run.signed_in == false ? not_signed_in : operators).insert(run.operator_name);
        if (const auto& calibration = run.calibration)
            calibrations.insert(run.bench.simulated ? calibration->name
                                                    : fmt::format("{}, of {}", calibration->name,
                                                                  text::to_readable(calibration->made)));
    }
    const auto listed = [](const char* label, const std::set<std::string>& names, const char* otherwise) {
        return names.empty() ? Fact{label, otherwise}
                             : Fact{label, text::joined(std::vector(names.begin(), names.end()), ", "), true};
    };
    const auto if_given = [](const char* label, const std::string& value) {
        return value.empty() ? Fact{label, "not given"} : Fact{label, value, true};
    };
    const db::Lot& lot = record.lot;
    const bool is_lot = lot.purpose == db::Purpose::inspection;
    std::vector<Fact> facts{{is_lot ? "Lot" : "Study", lot.name, true}, {"Supplier", lot.supplier, true}};
    if (is_lot)
        facts.insert(facts.end(),
                     {if_given("Purchase order", lot.purchase_order), if_given("Date code", lot.date_code)});
    facts.insert(facts.end(),
                 {{is_lot ? "Lot size" : "Size", counted(lot.size, "unit")},
                  listed("Tested by", operators, not_signed_in.empty() ? "none yet" : "nobody who was signed in"),
                  listed("Bench", benches, "none yet"),
                  listed("Calibration", calibrations, "none"),
                  {"Opened", when_and_who(lot.opened)},
                  {"Closed", lot.closed ? when_and_who(*lot.closed) : "not yet"},
                  {"Module", fmt::format("{} {}: {}", module.vendor, module.name, module.description)},
                  {"Specification", module.specification},
                  {"Recipe", recipe_in_words(lot, module)}});
    const recipes::SamplingTerms& sampling = module.standard.sampling;
    if (is_lot)
        facts.push_back(
            {"Sampling", lot.is_screened()
                             ? "100% inspection"
                             : fmt::format("{}, single, level {} ({})", title_of(sampling.standard),
                                           text::name_of(sampling.level), recipes::describe(sampling.citation))});
    if (const std::string taught = taught_in_words(record); !taught.empty())
        facts.push_back({"Taught reference", taught});
    if (!not_signed_in.empty())
        facts.push_back(listed("Tested, not signed in", not_signed_in, ""));
    if (!lot.resubmits.empty())
        facts.push_back({"Resubmits lot", lot.resubmits, true});
    if (seal.entries > 0)
        facts.push_back(
            {"Audit seal", fmt::format("{}, at entry {}", seal.digest.substr(0, db::short_seal_digits), seal.entries)});
    return facts;
}

Surroundings surroundings_of(const db::LotRecord& record, const db::Database& database) {
    Surroundings found{seal_of(database)};
    if (record.runs.empty())
        return found;
    constexpr std::chrono::days day{1};
    const auto [first, last] = std::ranges::minmax_element(record.runs, {}, &db::Run::finished);
    found.reference_checks =
        db::reference_checks(database, record.lot.module, first->finished - day, last->finished + day, false);
    std::erase_if(found.reference_checks, [&](const db::ReferenceCheck& check) {
        return std::ranges::none_of(record.runs, [&](const db::Run& run) { return run.bench.name == check.bench; });
    });
    return found;
}

std::string ambient_in_words(const db::Lot& lot, const recipes::Module& module) {
    std::vector<std::string> lines;
    const auto span_of = [&](double db::AmbientReading::*member) {
        const auto [least, most] = std::ranges::minmax_element(lot.ambient, {}, member);
        return (*least).*member == (*most).*member ? fmt::format("{}", (*least).*member)
                                                   : fmt::format("{} to {}", (*least).*member, (*most).*member);
    };
    lines.push_back(lot.ambient.empty() ? "Not recorded."
                                        : fmt::format("{} °C and {}% RH.", span_of(&db::AmbientReading::temperature_c),
                                                      span_of(&db::AmbientReading::humidity_percent)));
    if (const auto& conditions = module.ambient) {
        const std::string asked = fmt::format("{} ({})", describe(*conditions), describe(conditions->citation));
        const auto is_within = [&](const db::AmbientReading& reading) { return reading.is_within(*conditions); };
        if (lot.ambient.empty())
            lines.push_back(fmt::format("The vendor's conditions are {}.", asked));
        else if (std::ranges::all_of(lot.ambient, is_within))
            lines.push_back(fmt::format("Within the vendor's conditions: {}.", asked));
        else
            lines.push_back(fmt::format("OUTSIDE the vendor's conditions: {}.", asked));
    }
    return text::joined(lines, "\n");
}

std::string switching_in_words(const db::Lot& lot) {
    std::vector<std::string> lines;
    const auto has_first_reason = [&](const inspection::ClassPlan& each) { return each.why == lot.plans.front().why; };
    if (!lot.plans.empty() && std::ranges::all_of(lot.plans, has_first_reason))
        return lot.plans.front().why;
    for (const inspection::ClassPlan& each : lot.plans)
        lines.push_back(fmt::format("For the {} class: {}", text::name_of(each.counts), each.why));
    return text::joined(lines, "\n");
}

std::string who(const db::Signature& signature) {
    return signature.signed_in == false ? signature.name + " (not signed in)" : signature.name;
}

std::string when_and_who(const db::Signature& signature) {
    return text::to_readable(signature.time) + " by " + who(signature);
}

std::string describe(const db::Hold& hold) {
    const recipes::RuleHeading& fault = hold.fault;
    return fmt::format("{}, found on {}: {}",
                       fault.citation.clause.empty() ? fault.name.english()
                                                     : fmt::format("{} ({})", fault.name, describe(fault.citation)),
                       when_and_who(hold.by), hold.words);
}

std::string describe(const db::LotAct& act) {
    if (act.kind == db::LotActKind::hold)
        return describe(db::Hold{act.fault, act.reason, act.by});
    return act.kind == db::LotActKind::clearance
               ? fmt::format("The hold was cleared on {}: {}", when_and_who(act.by), act.reason)
               : fmt::format("The lot was rejected for it on {}: {}", when_and_who(act.by), act.reason);
}

std::string describe(const db::Disposition& disposition) {
    const std::string when = when_and_who(disposition.by);
    switch (disposition.fate) {
    case db::Fate::accept:
        return fmt::format("Accepted into stock on {}: {}", when, disposition.reason);
    case db::Fate::return_to_supplier:
        return fmt::format("Returned to the supplier on {}: {}", when, disposition.reason);
    case db::Fate::sort:
        return fmt::format("Sent to be sorted on {}: {}", when, disposition.reason);
    case db::Fate::concession:
        break;
    }
    return fmt::format("Used under a concession on {}: {}", when, disposition.reason);
}

Standing standing_when_closed(inspection::Decision decision) {
    if (decision == inspection::Decision::open)
        return Standing::abandoned;
    return decision == inspection::Decision::accept ? Standing::accepted : Standing::rejected;
}

Standing standing_of(const db::LotRecord& record) {
    const bool is_undecided = record.progress.decision == inspection::Decision::open;
    return is_undecided && !record.lot.closed ? Standing::open : standing_when_closed(record.progress.decision);
}

bool has_claim(const db::LotRecord& record) {
    return std::ranges::count(record.units, Verdict::fail, &db::Unit::verdict) > 0 ||
           !record.progress.delivery.holds.empty() || record.progress.delivery.is_rejected;
}

std::string why_of(const db::LotRecord& record) {
    const std::string explained = inspection::explain(record.progress);
    if (record.is_abandoned())
        return "The lot was closed before it was decided, so it is not accepted. " + explained;
    if (!record.lot.closed && record.progress.decision != inspection::Decision::open)
        return explained + " The lot is not closed yet, so this is not final.";
    return explained;
}

LotReport report_on(db::LotRecord record, Surroundings surroundings) {
    LotReport report{.record = std::move(record),
                     .written = text::utc_now(),
                     .software = "lcmqa " LCMQA_VERSION,
                     .surroundings = std::move(surroundings)};
    report.module = recipes::read_module(report.record.lot.recipe);
    report.standing = standing_of(report.record);
    report.why = why_of(report.record);
    report.facts = facts_of(report.record, report.module, report.surroundings.seal);
    report.assumptions = recipes::requirements(report.module);
    std::erase_if(report.assumptions, [](const auto& each) {
        return !each.citation.is_assumed() || each.topic == recipes::reliability_topic;
    });

    for (const db::Unit& unit : report.record.units) {
        count(report.counts, unit);
        // What a faulty station measured says nothing about the lot.
        if (unit.verdict() == Verdict::error)
            continue;
        const db::Run& run = report.run_of(unit);
        if (unit.verdict() == Verdict::fail)
            add_causes(report.causes, unit);
        for (const StepResult& step : run.result.steps)
            if (step.measurement && step.outcome != StepOutcome::error)
                add_measurement(report.spreads, step, *step.measurement);
        add_omissions(report.omissions, unit, run, report.module.plan);
    }
    std::ranges::stable_sort(report.causes, std::greater{},
                             [](const Cause& cause) { return std::pair(cause.heading.defect_class, cause.units); });
    for (Spread& spread : report.spreads)
        spread.capability = inspection::capability_of(spread.values, spread.limits);
    report.notices = notices_of(report.record);
    report.caveats = caveats_of(report);
    return report;
}

std::vector<Attempt> attempts_of(const db::LotRecord& record) {
    std::vector<Attempt> attempts;
    for (const std::vector<db::Unit>* units : {&record.units, &record.withdrawn})
        for (const db::Unit& unit : *units) {
            const db::Unit* counted = units == &record.units ? &unit : nullptr;
            int number = 0;
            for (const std::size_t run : unit.runs)
                attempts.push_back({&record.runs[run], ++number, counted && run == unit.run, counted});
        }
    return attempts;
}

std::string serial_of(const db::Ruling& ruling, const db::LotRecord& record) {
    for (const std::vector<db::Run>* runs : {&record.runs, &record.late.runs})
        if (const auto run = std::ranges::find(*runs, ruling.run, &db::Run::id); run != runs->end())
            return run->serial;
    return {};
}

std::string describe(const db::Ruling& ruling) {
    const Verdict verdict = ruling.defect_class == DefectClass::none ? Verdict::pass : Verdict::fail;
    const std::string finding = describe(verdict, ruling.defect_class);
    const std::string when = when_and_who(ruling.by);
    switch (ruling.kind) {
    case db::RulingKind::settlement:
        return fmt::format("Settled as {} on {}: {}", finding, when, ruling.reason);
    case db::RulingKind::override:
        return fmt::format("Overridden to {} on {}: {}", finding, when, ruling.reason);
    case db::RulingKind::addition:
        return fmt::format("A defect was added on {}: {}", when, ruling.reason);
    case db::RulingKind::withdrawal:
        return fmt::format("Withdrawn on {}: {}", when, ruling.reason);
    case db::RulingKind::retake:
        break;
    }
    return fmt::format("Left for another test on {}: {}", when, ruling.reason);
}

std::string defect_numbers(const inspection::Breach& breach) {
    std::string numbers;
    for (const std::size_t defect : breach.defects)
        numbers += fmt::format("{}{}", numbers.empty() ? "" : ", ", defect + 1);
    return numbers;
}

Finding finding_on(std::size_t defect, const inspection::UnitResult& result) {
    Finding worst = Finding::allowed;
    for (const inspection::Breach& breach : result.breaches)
        if (std::ranges::find(breach.defects, defect) != breach.defects.end())
            worst = std::max(worst, breach.in_doubt ? Finding::in_doubt : Finding::rejected);
    return worst;
}

}  // namespace lcmqa::reports
