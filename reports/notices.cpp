#include "reports/notices.hpp"

#include <algorithm>
#include <map>

namespace lcmqa::reports {
namespace {

using inspection::Verdict;

/// Page one must hold them all. The table of units has the rest.
std::vector<Message> some_of(std::vector<Message> items, std::size_t most) {
    const std::size_t more = items.size() - std::min(items.size(), most);
    items.resize(items.size() - more);
    if (more > 0)
        items.push_back(say("notice.more", "and {} more", more));
    return items;
}

Message quoted_serials(const std::vector<std::string>& serials) {
    constexpr std::size_t most = 12;
    std::vector<Message> quoted;
    std::ranges::transform(serials, std::back_inserter(quoted),
                           [](const std::string& each) { return as_is(text::quote(each)); });
    return text::listed(some_of(quoted, most));
}

std::vector<Message> holds_in_words(const db::LotRecord& record) {
    std::vector<Message> lines;
    for (const db::Hold& hold : record.holds)
        lines.push_back(describe(hold));
    for (const db::LotAct& act : record.acts)
        if (act.kind != db::LotActKind::hold)
            lines.push_back(describe(act));
    return lines;
}

std::vector<Message> never_completed(const db::LotRecord& record) {
    std::vector<std::string> untested;
    std::vector<std::string> partly;
    for (const db::Unit& unit : record.units) {
        if (unit.verdict() == Verdict::error)
            untested.push_back(unit.serial);
        else if (unit.defect_class() != recipes::DefectClass::major &&
                 allows(unit.facts.open, recipes::DefectClass::major))
            partly.push_back(unit.serial);
    }
    std::vector<Message> lines;
    if (!untested.empty())
        lines.push_back(
            say("notice.broken_off", "Stopped or broken off, and not in the sample: {}.", quoted_serials(untested)));
    if (!partly.empty())
        lines.push_back(
            say("notice.not_inspected", "Not yet inspected for major defects: {}.", quoted_serials(partly)));
    return lines;
}

std::vector<Message> passed_unmeasured(const db::LotRecord& record) {
    std::map<std::vector<Message>, std::vector<std::string>> serials_by_steps;
    for (const db::Unit& unit : record.units)
        if (!unit.passed_unmeasured.empty() && unit.defect_class() != recipes::DefectClass::major)
            serials_by_steps[unit.passed_unmeasured].push_back(unit.serial);
    std::vector<Message> lines;
    lines.reserve(serials_by_steps.size());
    for (const auto& [steps, serials] : serials_by_steps)
        lines.push_back(headed(quoted_serials(serials), text::semicolons(steps)));
    return lines;
}

std::vector<Message> differing_retests(const db::LotRecord& record) {
    constexpr std::size_t most_tests = 5;
    std::vector<Message> lines;
    for (const db::Unit& unit : record.units) {
        std::vector<Message> told;
        for (const std::size_t run : unit.runs)
            if (const inspection::UnitResult& result = record.runs[run].result; result.verdict() != Verdict::error)
                told.push_back(describe(result.verdict(), result.defect_class()));
        told.erase(std::unique(told.begin(), told.end()), told.end());
        if (told.size() > 1)
            lines.push_back(say("notice.counts_as", "{}: {}. It counts as {}.", text::quote(unit.serial),
                                text::joined(some_of(told, most_tests), as_is(" → ")),
                                describe(unit.verdict(), unit.defect_class())));
    }
    return lines;
}

std::vector<Message> failed_beyond_samples(const db::LotRecord& record) {
    std::vector<std::string> serials;
    int place = 0;
    for (const db::Unit& unit : record.units) {
        place += unit.verdict() == Verdict::error ? 0 : 1;
        const auto own = unit.defect_class() == recipes::DefectClass::major ? inspection::PlanClass::major
                                                                            : inspection::PlanClass::minor;
        const auto plan = std::ranges::find(record.lot.plans, own, &inspection::ClassPlan::counts);
        if (unit.verdict() == Verdict::fail && plan != record.lot.plans.end() && place > plan->plan.sample_size)
            serials.push_back(unit.serial);
    }
    if (serials.empty())
        return {};
    return {say("notice.beyond_sample", "These failed after the sample of their class was full: {}.",
                quoted_serials(serials))};
}

std::vector<Message> withdrawals(const db::LotRecord& record) {
    std::vector<Message> lines;
    for (const db::Unit& unit : record.withdrawn)
        for (const db::Ruling& ruling : record.rulings)
            if (ruling.kind == db::RulingKind::withdrawal && ruling.run == record.runs[unit.run].id)
                lines.push_back(headed(text::quote(unit.serial), describe(ruling)));
    return lines;
}

}  // namespace

std::vector<Message> after_closing_in_words(const db::LotRecord& record) {
    const db::LateRecords& late = record.late;
    std::vector<Message> lines;
    if (late.objection)
        lines.push_back(say("notice.objection", "All its records together would NOT accept this lot today. {}",
                            explain(*late.objection)));
    const auto failed =
        std::ranges::count(late.runs, Verdict::fail, [](const db::Run& run) { return run.result.verdict(); });
    if (!late.runs.empty())
        lines.push_back(say("notice.late_tests", "Tests that came too late to count: {}, of which {} failed.",
                            late.runs.size(), failed));
    for (const db::Ruling& ruling : late.rulings)
        lines.push_back(say("notice.late_ruling", "Too late to count, for {}: {}",
                            text::quote(serial_of(ruling, record)), describe(ruling)));
    for (const db::LotAct& act : late.acts)
        lines.push_back(say("notice.late_act", "Too late to count: {}", describe(act)));
    for (const auto& [decision, by] : late.closings)
        lines.push_back(say("notice.void_closing", "Another closing, as {} on {}, is void.",
                            label_of(standing_when_closed(decision)), when_and_who(by)));
    for (const db::Disposition& disposition : late.dispositions)
        lines.push_back(say("notice.void_disposition", "Void with that closing: {}", describe(disposition)));
    return lines;
}

std::vector<Fact> notices_of(const db::LotRecord& record) {
    constexpr std::size_t most_lines = 5;
    std::vector<Fact> notices;
    for (const auto& [label, lines_of] :
         {std::pair(say("title.after_closing", "After closing"), &after_closing_in_words),
          {say("title.delivery", "Delivery"), &holds_in_words},
          {say("title.never_completed", "Never completed"), &never_completed},
          {say("title.passed_not_measured", "Passed, not measured"), &passed_unmeasured},
          {say("title.retests_differ", "Retests that differ"), &differing_retests},
          {say("title.beyond_sample", "Beyond the sample"), &failed_beyond_samples},
          {say("title.withdrawn", "Withdrawn"), &withdrawals}})
        if (const std::vector<Message> lines = lines_of(record); !lines.empty())
            notices.push_back({label, text::lines(some_of(lines, most_lines))});
    return notices;
}

}  // namespace lcmqa::reports
