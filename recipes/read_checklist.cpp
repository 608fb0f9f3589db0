#include "recipes/read_checklist.hpp"

#include <algorithm>

namespace lcmqa::recipes {
namespace {

std::optional<ChipBound> read_chip_bound(const TomlNode& fit, std::string_view axis) {
    const auto node = fit.find(axis);
    if (!node)
        return std::nullopt;
    const std::string words = node->text();
    const std::vector<std::string_view> fraction = text::split(words, '/');
    const std::string_view product = text::trimmed(fraction.front());
    const std::size_t symbol = std::min(product.find_first_not_of("0123456789. "), product.size());
    const auto times = symbol == 0 ? 1.0 : text::parse_number(text::trimmed(product.substr(0, symbol)));
    const auto measure = text::from_name<GlassMeasure>(product.substr(symbol));
    const auto divisor = fraction.size() == 1 ? 1.0 : text::parse_number(text::trimmed(fraction[1]));
    constexpr double largest = 1000;
    if (fraction.size() > 2 || !measure || !(times > 0 && times < largest) || !(divisor >= 1))
        node->refuse(text::quote(words) + " is not a bound like 'a / 8', '2 t' or '0.5 mm'. It may use a (the side), t "
                                          "(the thickness), k (the seal), L (the ledge) or m (the margin)");
    return ChipBound{*times, *measure, *divisor};
}

ChipRule read_chip_rule(const TomlNode& item) {
    ChipRule rule{.place = item["place"].choice<ChipPlace>(), .adds_lengths = item.flag("add_lengths")};
    for (const TomlNode& node : item["cases"].items()) {
        node.allow_keys({"x", "y", "z", "allowed"});
        ChipCase& fit = rule.cases.emplace_back(
            ChipCase{read_chip_bound(node, "x"), read_chip_bound(node, "y"), read_chip_bound(node, "z")});
        if (!fit.x && !fit.y && !fit.z)
            node.refuse("a case needs a bound on x, y or z; without one, every chip would pass");
        if (const auto allowed = node.find("allowed"))
            fit.allowed = allowed->integer(0, 1000);
    }
    return rule;
}

}  // namespace

RuleHeading read_heading(const TomlNode& node, DefectClass defect_class, Headings& headings) {
    RuleHeading heading{as_is(node["name"].text()), node.citation(), defect_class};
    for (const TomlNode& former : node.items("former_names"))
        heading.former_names.push_back(former.text());
    if (const auto id = node.find("id"))
        heading.id = id->text();
    else if (!heading.former_names.empty())
        heading.id = id_from_name(heading.former_names.front());
    // A recipe without ids may give one name to a step and to a checklist item, and they then share their history.
    for (const RuleHeading& other : headings)
        if (other.id == heading.id && other.name != heading.name)
            node.find("id")
                .value_or(node["name"])
                .refuse(say("recipe.id_is_taken", "'{}' already has the id '{}'; give this one another 'id'",
                            other.name, heading.id));
    return headings.emplace_back(std::move(heading));
}

RuleHeading read_heading(const TomlNode& node, Headings& headings) {
    const auto defect_class = node["class"].choice<DefectClass>();
    if (defect_class == DefectClass::none)
        node["class"].refuse("'class' must be minor or major");
    return read_heading(node, defect_class, headings);
}

void read_checklist_item(const TomlNode& node, std::vector<ChecklistItem>& checklist, Headings& headings) {
    node.allow_keys({"id", "name", "former_names", "clause", "assumed", "profiles", "class", "requirement",
                     "once_a_lot", "place", "cases", "add_lengths"});
    ChecklistItem item{read_heading(node, headings), node["requirement"].text(), node.flag("once_a_lot")};
    if (node.find("place") || node.find("cases"))
        item.chip = read_chip_rule(node);
    for (const ChecklistItem& other : checklist)
        if (text::same_name(other.heading.name, item.heading.name))
            node["name"].refuse("there is already a checklist item named " + text::quote(item.heading.name));
    checklist.push_back(std::move(item));
}

}  // namespace lcmqa::recipes
