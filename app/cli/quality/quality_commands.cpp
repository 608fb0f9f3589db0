#include "app/cli/quality/quality_commands.hpp"

#include "app/cli/acting.hpp"
#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "app/station/lots/switching.hpp"
#include "app/station/quality/quality.hpp"
#include "db/search.hpp"
#include "reports/study_json.hpp"

#include <fmt/core.h>

namespace lcmqa::cli {
namespace {

Answer switching_answer(const std::vector<station::Source>& sources) {
    Answer answer{{{"sources", reports::Json::array()}}};
    for (const station::Source& source : sources) {
        reports::Json json{{"supplier", source.supplier}, {"module", source.module}};
        answer.text += fmt::format("{} from {}\n", source.module, source.supplier);
        for (const inspection::Switching& each : source.classes) {
            json["classes"][spelled(each.counts)] = {{"severity", text::name_of(each.severity)},
                                                     {"discontinued", each.discontinued},
                                                     {"may_reduce", each.may_reduce},
                                                     {"score", each.score},
                                                     {"why", each.why},
                                                     {"outlook", each.outlook}};
            answer.text +=
                fmt::format("  {}: {}\n    {}\n    {}\n", text::name_of(each.counts),
                            each.discontinued ? "discontinued" : text::name_of(each.severity), each.why, each.outlook);
        }
        answer.json["sources"].push_back(json);
    }
    if (sources.empty())
        answer.text = "There are no lots yet.\n";
    return answer;
}

Answer show_switching(const Arguments& arguments) {
    return switching_answer(station::sources(db::Database(arguments.text("--db"))));
}

template <inspection::SwitchingAct act>
Answer decide_switching(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    station::SwitchingRequest request{
        arguments.text("--supplier"), arguments.text("--module"), act, {}, arguments.text("--reason")};
    if (arguments.has("--class"))
        request.counts = arguments.choice<inspection::PlanClass>("--class");
    Answer answer = switching_answer({station.decide_switching(actor, request)});
    if (act == inspection::SwitchingAct::reduce)
        answer.text += "Under MIL-STD-105E, reduced inspection also needs the limit numbers of its Table VIII, which "
                       "this program does not hold.\n";
    return answer;
}

reports::Json quality_json(const station::SourceQuality& source) {
    reports::Json json{{"module", source.module},
                       {"supplier", source.supplier},
                       {"simulated", source.simulated},
                       {"units", source.units},
                       {"first_pass", source.first_pass},
                       {"first_pass_yield", source.first_pass_yield},
                       {"yield_interval", {source.yield_interval.least, source.yield_interval.most}},
                       {"failed_share", reports::to_json(source.failed_share)},
                       {"characteristics", reports::Json::array()}};
    for (const station::LotYield& lot : source.lots)
        json["lots"].push_back({{"lot", lot.lot},
                                {"decision", text::name_of(lot.decision)},
                                {"units", lot.units},
                                {"first_pass", lot.first_pass},
                                {"failed", lot.failed}});
    for (const station::Characteristic& each : source.characteristics) {
        reports::Json step{{"id", each.id}, {"step", each.step.english()}, {"unit", text::name_of(each.unit)}};
        step.update(reports::to_json(each.capability));
        step["individuals"] = reports::to_json(each.individuals);
        for (std::size_t i = 0; i < each.places.size(); ++i)
            step["individuals"]["points"][i].update({{"lot", each.places[i].lot}, {"serial", each.places[i].serial}});
        step["moving_ranges"] = reports::to_json(each.moving_ranges);
        json["characteristics"].push_back(std::move(step));
    }
    return json;
}

std::string quality_in_words(const station::SourceQuality& source) {
    std::string words =
        fmt::format("{} from {}{}: {}\nFirst-pass yield {:.1f}%, {} of {} (95% interval {:.1f} to {:.1f}%)\n",
                    source.module, source.supplier, source.simulated ? ", SIMULATED" : "",
                    text::counted(std::ssize(source.lots), "lot"), 100 * source.first_pass_yield, source.first_pass,
                    source.units, 100 * source.yield_interval.least, 100 * source.yield_interval.most);
    for (std::size_t i = 0; i < source.lots.size(); ++i)
        if (const station::LotYield& lot = source.lots[i]; !source.failed_share.points.at(i).signals.empty())
            words += fmt::format("Lot {} is beyond the control limits, with {} of {} failed.\n", lot.lot, lot.failed,
                                 lot.units);
    Rows rows{{"Step", "Values", "Mean", "σ", "Cpk", "Ppk", "Signals", "The latest"}};
    bool has_few = false;
    for (const station::Characteristic& each : source.characteristics) {
        std::string latest;
        for (std::size_t i = 0; i < each.places.size(); ++i)
            if (const auto& signals = each.individuals.points[i].signals; !signals.empty())
                latest =
                    fmt::format("{} in {}: {}", each.places[i].serial, each.places[i].lot, describe(signals.front()));
        const inspection::Capability& found = each.capability;
        has_few = has_few || (found.cpk && found.count < inspection::values_for_a_sound_index);
        rows.push_back({each.step, std::to_string(found.count), recipes::describe(found.mean, each.unit),
                        rounded_to(found.sigma_overall, 3), rounded_to(found.cpk, 3), rounded_to(found.ppk, 3),
                        std::to_string(each.individuals.signalling_points()), latest});
    }
    return words + in_columns(rows) +
           (has_few ? fmt::format("An index from fewer than {} values is only a rough guide.\n\n",
                                  inspection::values_for_a_sound_index)
                    : "\n");
}

Answer show_quality(const Arguments& arguments) {
    const db::LotQuery query = chosen_lots(arguments, db::LotQuery{}.most);
    Answer answer{{{"sources", reports::Json::array()}}};
    for (const station::SourceQuality& source : station::quality_of(db::Database(arguments.text("--db")), query)) {
        answer.json["sources"].push_back(quality_json(source));
        answer.text += quality_in_words(source);
    }
    if (answer.text.empty())
        answer.text = "No such lot has a unit with a verdict.\n";
    return answer;
}

}  // namespace

std::vector<Command> quality_commands() {
    using inspection::SwitchingAct;
    constexpr auto optional = Option::Kind::optional;
    const std::vector<Option> act{
        database_option(),
        {"--module", "NAME", "As `switching show` lists it"},
        {"--supplier", "NAME", "As `switching show` lists it"},
        {"--class", "CLASS", "major, minor or total; the default is each that allows it", optional},
        reason_option(),
        operator_option()};
    return {{"switching show",
             "Say what inspection each supplier's next lot gets, and why",
             {database_option()},
             show_switching},
            {"switching reduce",
             "Approve reduced inspection. For MIL-STD-105E, first check its Table VIII, which this program lacks", act,
             acted<decide_switching<SwitchingAct::reduce>>},
            {"switching restore", "End reduced inspection", act, acted<decide_switching<SwitchingAct::restore>>},
            {"switching resume", "Resume an inspection that was discontinued, on tightened", act,
             acted<decide_switching<SwitchingAct::resume>>},
            {"stats", "Show first-pass yield, Cpk, Ppk and control charts, by module and supplier",
             lot_query_options(std::to_string(db::LotQuery{}.most)), show_quality}};
}

}  // namespace lcmqa::cli
