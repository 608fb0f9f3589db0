#include "reports/model.hpp"

#include "db/runs.hpp"
#include "db/trail/digest.hpp"
#include "recipes/read_module.hpp"
#include "reports/notices.hpp"
#include "reports/titles.hpp"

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

const Message only_in_qualification =
    say("omission.only_in_qualification", "Measured only when a module is qualified.");

Message none() {
    return say("fact.none", "none");
}

/// The simulator's own names are ours to translate.
Message built_in_or_own(const Message& built_in, const std::string& name) {
    return name == built_in.english() ? built_in : as_is(name);
}

/// `when_and_who` as a part of a sentence, which other languages put in another way.
Message signed_so(const db::Signature& signature) {
    return say("signature.in_sentence", "{} by {}", text::to_readable(signature.time), who(signature));
}

Message rulings_counted(db::RulingKind kind, long count) {
    return text::word_among(
        kind,
        std::array{
            say_count("count.settlement", "{} review settled by a person", "{} reviews settled by a person", count),
            say_count("count.override", "{} verdict overridden", "{} verdicts overridden", count),
            say_count("count.addition", "{} defect added by a person", "{} defects added by a person", count),
            say_count("count.retake", "{} review left for another test", "{} reviews left for another test", count),
            say_count("count.withdrawal", "{} serial withdrawn", "{} serials withdrawn", count)});
}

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
    const Spread first{step.id, step.name, step.citation, taken.unit, taken.limits, 0, 0, taken.value, 0, taken.value};
    Spread& spread = entry_in(spreads, first, [&](const Spread& each) {
        return each.id == step.id && each.unit == taken.unit && each.limits == taken.limits;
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
    const auto add = [&](const Message& what, const Message& why) {
        ++entry_in(omissions, {what, why}, [&](const Omission& each) {
              return each.what == what && each.why == why;
          }).units;
    };
    // After a major defect, the other steps would have changed nothing.
    if (unit.defect_class() != DefectClass::major)
        for (const Message& step : unit.passed_unmeasured)
            add(step, say("omission.unmeasured", "Nobody measured it; a person passed it."));
    for (const StepResult& step : run.result.steps)
        if (step.outcome == StepOutcome::waived)
            add(step.name, step.message.empty() ? say("omission.waived", "Waived.") : step.message);
    for (const recipes::Step& step : plan.steps)
        if (step.is_of_qualification() && std::ranges::count(run.result.steps, step.heading.id, &StepResult::id) == 0)
            add(step.heading.name, only_in_qualification);
}

/// The fingerprint tells two texts apart, whatever their files and numbers.
Message recipe_in_words(const db::Lot& lot, const recipes::Module& module) {
    const recipes::RecipeText& recipe = lot.recipe;
    const std::string fingerprint = db::digest_of(recipe.module.content + recipe.standard.content).substr(0, 8);
    if (lot.revision > 0)
        return say("fact.recipe_revision", "{}, revision {}, with {}, profile {}, fingerprint {}", recipe.module.name,
                   lot.revision, recipe.standard.name, module.standard.profile, fingerprint);
    return say("fact.recipe_file", "{} with {}, profile {}, no revision, fingerprint {}", recipe.module.name,
               recipe.standard.name, module.standard.profile, fingerprint);
}

Message references_in_words(const std::vector<db::ReferenceCheck>& checks) {
    if (checks.empty())
        return say("references.none", "none checked within a day of these tests");
    std::vector<Message> lines{say_count("references.checks", "{} check within a day of these tests.",
                                         "{} checks within a day of these tests.", checks.size())};
    for (const db::ReferenceCheck& check : checks)
        if (!check.finding.hit)
            lines.push_back(say("references.missed", "The bench {} MISSED the sample {} at {}.", check.bench,
                                check.serial, text::to_readable(check.by.time)));
    if (lines.size() == 1)
        lines.push_back(say("references.as_expected", "Each sample was found as expected."));
    return text::lines(lines);
}

std::vector<Fact> caveats_of(const LotReport& report) {
    const db::LotRecord& record = report.record;
    std::map<int, std::vector<Message>> omitted_by_units;
    for (const Omission& omission : report.omissions)
        if (omission.why != only_in_qualification)
            omitted_by_units[omission.units].push_back(omission.what);
    std::vector<Message> omitted;
    if (record.units.empty())
        omitted.push_back(say("omission.everything", "everything: no unit has been presented"));
    for (const auto& [units, steps] : omitted_by_units)
        omitted.push_back(text::with_aside(text::semicolons(steps), inspection::units_counted(units)));
    if (const auto count = std::ranges::count(report.omissions, only_in_qualification, &Omission::why); count > 0)
        omitted.push_back(say_count("omission.figures", "{} figure that only a qualification measures",
                                    "{} figures that only a qualification measures", count));
    const auto retested =
        std::ranges::count_if(record.units, [](const db::Unit& unit) { return unit.runs.size() > 1; });
    std::vector<Message> rulings;
    for (const db::RulingKind kind : text::all_of<db::RulingKind>())
        if (const auto count = std::ranges::count(record.rulings, kind, &db::Ruling::kind); count > 0)
            rulings.push_back(rulings_counted(kind, count));

    const auto unless_none = [](bool is_none, const Message& words) { return is_none ? none() : words; };
    std::vector<Fact> caveats{
        {titles::not_tested, unless_none(omitted.empty(), text::joined(omitted, say("join.stop", ". ")))},
        {titles::assumed_limits,
         unless_none(report.assumptions.empty(),
                     say_count("caveat.assumptions", "{} requirement not given in full by the vendor",
                               "{} requirements not given in full by the vendor", report.assumptions.size()))},
        {titles::rulings, unless_none(rulings.empty(), text::listed(rulings))},
        {titles::retests,
         unless_none(retested == 0, say("caveat.retested", "{} tested more than once; the worst proven result counts",
                                        inspection::units_counted(retested)))},
        {titles::ambient, ambient_in_words(record.lot, report.module)},
        {say("title.reference_samples", "Reference samples"),
         references_in_words(report.surroundings.reference_checks)}};
    if (const Message why = switching_in_words(record.lot); !why.empty())
        caveats.insert(caveats.begin(), {say("title.switching", "Switching"), why});

    return caveats;
}

/// A line for each way in which captures were inspected. Empty if none was.
Message taught_in_words(const db::LotRecord& record) {
    std::map<Message, int> tests;
    for (const db::Run& run : record.runs) {
        if (!run.vision)
            continue;
        const auto& taught = run.vision->taught;
        if (!taught)
            ++tests[none()];
        else if (run.vision->used_taught())
            ++tests[say("fact.taught_used", "version {} ({:.8}) on the bench {}", taught->version, taught->digest,
                        text::quote(run.bench.name))];
        else
            ++tests[say("fact.taught_drifted", "version {} was not used, since the bench {} had drifted",
                        taught->version, text::quote(run.bench.name))];
    }
    if (tests.size() == 1 && tests.contains(none()))
        return none();
    std::vector<Message> lines;
    lines.reserve(tests.size());
    for (const auto& [words, count] : tests)
        lines.push_back(say("fact.of_the_tests", "{} of the tests: {}", count, words));
    return text::lines(lines);
}

}  // namespace

std::vector<Fact> facts_of(const db::LotRecord& record, const recipes::Module& module, const db::Seal& seal) {
    std::set<Message> benches;
    std::set<Message> operators;
    std::set<Message> not_signed_in;
    std::set<Message> calibrations;
    for (const db::Run& run : record.runs) {
        benches.insert(name_in_words(run.bench));
        (run.signed_in == false ? not_signed_in : operators).insert(as_is(run.operator_name));
        if (const auto& calibration = run.calibration)
            calibrations.insert(
                run.bench.simulated
                    ? built_in_or_own(say("fact.simulated_calibration", "simulated"), calibration->name)
                    : say("fact.calibration", "{}, of {}", calibration->name, text::to_readable(calibration->made)));
    }
    const auto listed = [](const Message& label, const std::set<Message>& names, const Message& otherwise) {
        return Fact{label, names.empty() ? otherwise : text::listed({names.begin(), names.end()})};
    };
    const auto if_given = [](const Message& label, const std::string& value) {
        return Fact{label, value.empty() ? say("fact.not_given", "not given") : as_is(value)};
    };
    const db::Lot& lot = record.lot;
    const bool is_lot = lot.purpose == db::Purpose::inspection;
    std::vector<Fact> facts{{is_lot ? titles::lot : say("title.study", "Study"), as_is(lot.name)},
                            {titles::supplier, as_is(lot.supplier)}};
    if (is_lot)
        facts.insert(facts.end(), {if_given(say("title.purchase_order", "Purchase order"), lot.purchase_order),
                                   if_given(say("title.date_code", "Date code"), lot.date_code)});
    facts.insert(facts.end(), {{is_lot ? titles::lot_size : titles::size, inspection::units_counted(lot.size)},
                               listed(titles::tested_by, operators,
                                      not_signed_in.empty() ? say("fact.none_yet", "none yet")
                                                            : say("fact.nobody_signed_in", "nobody who was signed in")),
                               listed(titles::bench, benches, say("fact.none_yet", "none yet")),
                               listed(say("title.calibration", "Calibration"), calibrations, none()),
                               {say("title.opened", "Opened"), when_and_who(lot.opened)},
                               {say("title.closed", "Closed"),
                                lot.closed ? when_and_who(*lot.closed) : say("fact.not_yet", "not yet")},
                               {titles::module, headed(module.vendor + " " + module.name, module.description)},
                               {say("title.specification", "Specification"), module.specification},
                               {say("title.recipe", "Recipe"), recipe_in_words(lot, module)}});
    const recipes::SamplingTerms& sampling = module.standard.sampling;
    if (is_lot)
        facts.push_back({say("title.sampling", "Sampling"),
                         lot.is_screened()
                             ? say("fact.screened", "100% inspection")
                             : say("fact.sampling", "{}, single, level {} ({})", title_of(sampling.standard),
                                   text::name_of(sampling.level), recipes::describe(sampling.citation))});
    if (const Message taught = taught_in_words(record); !taught.empty())
        facts.push_back({titles::taught_reference, taught});
    if (!not_signed_in.empty())
        facts.push_back(listed(say("title.tested_not_signed_in", "Tested, not signed in"), not_signed_in, {}));
    if (!lot.resubmits.empty())
        facts.push_back({say("title.resubmits_lot", "Resubmits lot"), as_is(lot.resubmits)});
    if (seal.entries > 0)
        facts.push_back(
            {say("title.audit_seal", "Audit seal"),
             say("fact.seal", "{}, at entry {}", seal.digest.substr(0, db::short_seal_digits), seal.entries)});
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

Message ambient_in_words(const db::Lot& lot, const recipes::Module& module) {
    std::vector<Message> lines;
    const auto span_of = [&](double db::AmbientReading::*member) {
        const auto [least, most] = std::ranges::minmax_element(lot.ambient, {}, member);
        return (*least).*member == (*most).*member ? as_is(fmt::format("{}", (*least).*member))
                                                   : say("ambient.span", "{} to {}", (*least).*member, (*most).*member);
    };
    lines.push_back(lot.ambient.empty()
                        ? say("ambient.not_recorded", "Not recorded.")
                        : say("ambient.readings", "{} °C and {}% RH.", span_of(&db::AmbientReading::temperature_c),
                              span_of(&db::AmbientReading::humidity_percent)));
    if (const auto& conditions = module.ambient) {
        const Message asked = text::with_aside(describe(*conditions), describe(conditions->citation));
        const auto is_within = [&](const db::AmbientReading& reading) { return reading.is_within(*conditions); };
        if (lot.ambient.empty())
            lines.push_back(say("ambient.conditions", "The vendor's conditions are {}.", asked));
        else if (std::ranges::all_of(lot.ambient, is_within))
            lines.push_back(say("ambient.within", "Within the vendor's conditions: {}.", asked));
        else
            lines.push_back(say("ambient.outside", "OUTSIDE the vendor's conditions: {}.", asked));
    }
    return text::lines(lines);
}

Message switching_in_words(const db::Lot& lot) {
    std::vector<Message> lines;
    const auto has_first_reason = [&](const inspection::ClassPlan& each) { return each.why == lot.plans.front().why; };
    if (!lot.plans.empty() && std::ranges::all_of(lot.plans, has_first_reason))
        return lot.plans.front().why;
    for (const inspection::ClassPlan& each : lot.plans)
        lines.push_back(say("fact.for_class", "For the {} class: {}", label_of(each.counts), each.why));
    return text::lines(lines);
}

Message who(const db::Signature& signature) {
    return signature.signed_in == false ? say("signature.not_signed_in", "{} (not signed in)", signature.name)
                                        : as_is(signature.name);
}

Message when_and_who(const db::Signature& signature) {
    return say("signature.alone", "{} by {}", text::to_readable(signature.time), who(signature));
}

Message name_in_words(const db::BenchIdentity& bench) {
    return bench.simulated ? built_in_or_own(say("fact.simulated_bench", "Simulated bench"), bench.name)
                           : as_is(bench.name);
}

Message describe(const db::Hold& hold) {
    return say("hold.found", "{}, found on {}: {}", inspection::with_clause(hold.fault.name, hold.fault.citation),
               signed_so(hold.by), hold.words);
}

Message describe(const db::LotAct& act) {
    if (act.kind == db::LotActKind::hold)
        return describe(db::Hold{act.fault, as_is(act.reason), act.by});
    return act.kind == db::LotActKind::clearance
               ? say("hold.cleared", "The hold was cleared on {}: {}", signed_so(act.by), act.reason)
               : say("hold.lot_rejected", "The lot was rejected for it on {}: {}", signed_so(act.by), act.reason);
}

Message describe(const db::Disposition& disposition) {
    const Message when = signed_so(disposition.by);
    switch (disposition.fate) {
    case db::Fate::accept:
        return say("disposition.accepted", "Accepted into stock on {}: {}", when, disposition.reason);
    case db::Fate::return_to_supplier:
        return say("disposition.returned", "Returned to the supplier on {}: {}", when, disposition.reason);
    case db::Fate::sort:
        return say("disposition.sorted", "Sent to be sorted on {}: {}", when, disposition.reason);
    case db::Fate::concession:
        break;
    }
    return say("disposition.concession", "Used under a concession on {}: {}", when, disposition.reason);
}

Message label_of(Standing standing) {
    return text::word_among(standing,
                            std::array{say("standing.open", "open"), say("standing.accepted", "accepted"),
                                       say("standing.rejected", "rejected"), say("standing.abandoned", "abandoned")});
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

Message why_of(const db::LotRecord& record) {
    const Message explained = inspection::explain(record.progress);
    if (record.is_abandoned())
        return say("standing.closed_undecided", "The lot was closed before it was decided, so it is not accepted. {}",
                   explained);
    if (!record.lot.closed && record.progress.decision != inspection::Decision::open)
        return say("standing.not_final", "{} The lot is not closed yet, so this is not final.", explained);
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
        return !each.citation.is_assumed() || each.topic == recipes::reliability_topic();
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

Verdict verdict_of(const db::Ruling& ruling) {
    return ruling.defect_class == DefectClass::none ? Verdict::pass : Verdict::fail;
}

Message describe(const db::Ruling& ruling) {
    const Message finding = describe(verdict_of(ruling), ruling.defect_class);
    const Message when = signed_so(ruling.by);
    switch (ruling.kind) {
    case db::RulingKind::settlement:
        return say("ruling.settled", "Settled as {} on {}: {}", finding, when, ruling.reason);
    case db::RulingKind::override:
        return say("ruling.overridden", "Overridden to {} on {}: {}", finding, when, ruling.reason);
    case db::RulingKind::addition:
        return say("ruling.added", "A defect was added on {}: {}", when, ruling.reason);
    case db::RulingKind::withdrawal:
        return say("ruling.withdrawn", "Withdrawn on {}: {}", when, ruling.reason);
    case db::RulingKind::retake:
        break;
    }
    return say("ruling.retake", "Left for another test on {}: {}", when, ruling.reason);
}

std::string defect_numbers(const inspection::Breach& breach) {
    std::string numbers;
    for (const std::size_t defect : breach.defects)
        numbers += fmt::format("{}{}", numbers.empty() ? "" : ", ", defect + 1);
    return numbers;
}

Message label_of(Finding finding) {
    return text::word_among(finding, std::array{say("finding.allowed", "allowed"), say("finding.in_doubt", "in doubt"),
                                                say("finding.rejected", "rejected")});
}

Finding finding_on(std::size_t defect, const inspection::UnitResult& result) {
    Finding worst = Finding::allowed;
    for (const inspection::Breach& breach : result.breaches)
        if (std::ranges::find(breach.defects, defect) != breach.defects.end())
            worst = std::max(worst, breach.in_doubt ? Finding::in_doubt : Finding::rejected);
    return worst;
}

}  // namespace lcmqa::reports
