#include "app/cli/recipes/recipe_commands.hpp"

#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "fixtures/bench_file.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/read_module.hpp"
#include "recipes/schema/reference_page.hpp"
#include "reports/result_json.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::cli {
namespace {

using recipes::Module;
using reports::Json;

std::vector<std::string> profile_names(const Module& module) {
    std::vector<std::string> names;
    for (const recipes::Profile& profile : module.standard.profiles)
        names.push_back(profile.name);
    return names;
}

Json heading_json(const Module& module) {
    return {{"name", module.name},
            {"vendor", module.vendor},
            {"description", module.description},
            {"specification", module.specification},
            {"standard", module.standard.title},
            {"profile", module.standard.profile},
            {"profiles", profile_names(module)}};
}

/// Other commands take the recipe as `--recipe`, so these do too.
std::optional<Module> named_module(const Arguments& arguments) {
    if (arguments.has("RECIPE") && arguments.has("--recipe"))
        throw text::InputError(as_is("The recipe is given twice."));
    if (arguments.has("RECIPE"))
        return recipes::load_module(arguments.text("RECIPE"), arguments.text_or("--profile", ""));
    return arguments.has("--recipe") ? std::optional(chosen_module(arguments)) : std::nullopt;
}

std::vector<Module> shipped_modules() {
    std::vector<Module> modules;
    for (const std::string& name : recipes::shipped_module_names())
        modules.push_back(recipes::load_module(name));
    return modules;
}

Answer list_recipes(const Arguments& /*arguments*/) {
    Json list = Json::array();
    Rows rows{{"Module", "Vendor", "Description", "Profiles"}};
    for (const Module& module : shipped_modules()) {
        list.push_back(heading_json(module));
        rows.push_back({module.name, module.vendor, module.description, text::joined(profile_names(module), ", ")});
    }
    return {{{"recipes", list}}, in_columns(rows)};
}

Answer show_recipe(const Arguments& arguments) {
    const std::optional<Module> module = named_module(arguments);
    if (!module)
        throw text::InputError(as_is("Name the recipe to show. `lcmqa recipe list` has the shipped ones."));
    Answer answer{heading_json(*module),
                  fmt::format("{}, by {}: {}\nClauses refer to: {}\nStandard: {}\nProfile: {} (of {})\n", module->name,
                              module->vendor, module->description, module->specification, module->standard.title,
                              module->standard.profile, text::joined(profile_names(*module), ", "))};
    Message topic;
    for (const recipes::Requirement& each : requirements(*module)) {
        answer.json["requirements"].push_back(reports::to_json(each));
        if (each.topic != topic)
            answer.text += "\n" + (topic = each.topic).english() + "\n";
        const bool has_class = each.defect_class != recipes::DefectClass::none;
        answer.text += fmt::format("  {} ({}{}clause {})\n      {}\n", each.name,
                                   has_class ? text::name_of(each.defect_class) : "", has_class ? "; " : "",
                                   each.citation.clause, each.words);
        if (each.citation.is_assumed())
            answer.text += "      ASSUMED: " + each.citation.assumed.english() + "\n";
    }
    return answer;
}

void add_coverage(Answer& answer, const Module& module) {
    constexpr std::array headings{"Measured by the bench", "Asked of the operator", "Qualification", "Not covered"};
    const std::vector<recipes::Requirement> all = requirements(module);
    Json json = heading_json(module);
    answer.text += fmt::format("{}, profile {}. Clauses refer to: {}\n", module.name, module.standard.profile,
                               module.specification);
    for (const recipes::Coverage coverage : text::all_of<recipes::Coverage>()) {
        Rows rows;
        for (const recipes::Requirement& each : all) {
            if (each.coverage != coverage)
                continue;
            Json& clause = json["clauses"].emplace_back(reports::to_json(each));
            clause["coverage"] = text::name_of(coverage);
            std::vector<Cell>& row =
                rows.emplace_back(std::vector<Cell>{"  " + each.citation.clause.english(), each.name});
            if (coverage == recipes::Coverage::not_covered) {
                clause.erase("requirement");
                clause["reason"] = each.words;
                row.emplace_back(each.words);
            }
        }
        json["counts"][std::string(text::name_of(coverage))] = rows.size();
        answer.text +=
            fmt::format("\n{}: {}\n{}", headings.at(static_cast<std::size_t>(coverage)), rows.size(), in_columns(rows));
    }
    answer.text += "\n";
    answer.json["recipes"].push_back(std::move(json));
}

Answer list_coverage(const Arguments& arguments) {
    const std::optional<Module> named = named_module(arguments);
    Answer answer;
    for (const Module& module : named ? std::vector{*named} : shipped_modules())
        add_coverage(answer, module);
    return answer;
}

Answer check_recipes(const Arguments& arguments) {
    const std::optional<Module> named = named_module(arguments);
    Answer answer{{{"valid", true}}};
    for (const Module& module : named ? std::vector{*named} : shipped_modules()) {
        const auto assumed = std::ranges::count_if(requirements(module), &recipes::Citation::is_assumed,
                                                   &recipes::Requirement::citation);
        answer.json["recipes"].push_back({{"name", module.name}, {"assumed_values", assumed}});
        answer.text += fmt::format("{} is valid, with {}.\n", module.name, text::counted(assumed, "assumed value"));
    }
    return answer;
}

Answer list_keys(const Arguments& /*arguments*/) {
    const std::string page =
        recipes::reference_page({{.label = as_is("A module's file"), .keys = recipes::module_keys()},
                                 {.label = as_is("A standard's file"), .keys = recipes::standard_keys()},
                                 {.label = as_is("A bench file"), .keys = fixtures::bench_keys()}});
    return {{{"markdown", page}}, page};
}

}  // namespace

std::vector<Command> recipe_commands() {
    const std::vector<Option> options{{"RECIPE", "", recipe_option().help, Option::Kind::optional},
                                      recipe_option(Option::Kind::optional),
                                      profile_option()};
    return {{"recipe list", "List the shipped modules", {}, list_recipes},
            {"recipe show", "Show a recipe's limits, with their clauses", options, show_recipe},
            {"recipe coverage", "Say how each clause of a specification is tested, or why it is not", options,
             list_coverage},
            {"recipe check", "Check a recipe, or all the shipped ones", options, check_recipes},
            {"keys", "List every key of recipes and bench files", {}, list_keys}};
}

}  // namespace lcmqa::cli
