#include "recipes/keys/tables.hpp"

#include <algorithm>

namespace lcmqa::recipes {
namespace {

void settle_id(const TomlNode& node, RuleHeading& heading, Headings& headings) {
    if (!node.find("id"))
        heading.id = heading.id_without_key();
    // One of the station's own steps would be taken for answered. A recipe with no ids must still open.
    constexpr std::array<std::string_view, 6> stations_own{"bench",     "lid",           "power-down",
                                                           "checklist", "lot_checklist", "interruption"};
    if (std::ranges::count(stations_own, heading.id) > 0) {
        if (const auto given = node.find("id"))
            given->refuse(say("recipe.id_is_the_stations",
                              "'{}' is the id of one of the station's own steps; give this one another 'id'",
                              heading.id));
        heading.id += '~';
    }
    // A recipe without ids may give one name to a step and to a checklist item, and they then share their history.
    for (const RuleHeading& other : headings)
        if (other.id == heading.id && other.name != heading.name)
            node.find("id")
                .value_or(node["name"])
                .refuse(say("recipe.id_is_taken", "'{}' already has the id '{}'; give this one another 'id'",
                            other.name, heading.id));
    headings.push_back(heading);
}

ChipBound read_chip_bound(const TomlNode& node) {
    const std::string words = node.text();
    const std::vector<std::string_view> fraction = text::split(words, '/');
    const std::string_view product = text::trimmed(fraction.front());
    const std::size_t symbol = std::min(product.find_first_not_of("0123456789. "), product.size());
    const auto times = symbol == 0 ? 1.0 : text::parse_number(text::trimmed(product.substr(0, symbol)));
    const auto measure = text::from_name<GlassMeasure>(product.substr(symbol));
    const auto divisor = fraction.size() == 1 ? 1.0 : text::parse_number(text::trimmed(fraction[1]));
    constexpr double largest = 1000;
    if (fraction.size() > 2 || !measure || !(times > 0 && times < largest) || !(divisor >= 1))
        node.refuse(say("recipe.not_a_chip_bound",
                        "{} is not a bound like 'a / 8', '2 t' or '0.5 mm'. It may use a (the side), t "
                        "(the thickness), k (the seal), L (the ledge) or m (the margin)",
                        text::quote(words)));
    return {*times, *measure, *divisor};
}

Fields case_fields(ChipCase& it) {
    const auto bound = [](const std::string& axis, std::optional<ChipBound>& member) -> Field {
        return parsed(axis, as_is(axis + " ≤"), [&](const TomlNode& node) { member = read_chip_bound(node); })
            .optional();
    };
    return {bound("x", it.x).help(say("help.chip_x", "Along the edge")),
            bound("y", it.y).help(say("help.chip_y", "In from the edge")),
            bound("z", it.z).help(say("help.chip_z", "Through the glass")),
            field("allowed", it.allowed, say("key.allowed", "Allowed")).within(0, 1000),
            rule([&](const TomlNode& node) {
                if (!it.x && !it.y && !it.z)
                    node.refuse(say("recipe.case_needs_bound",
                                    "a case needs a bound on x, y or z; without one, every chip would pass"));
            })};
}

Fields chip_rule_fields(std::optional<ChipRule>& member) {
    constexpr auto places = enum_names(ChipPlace{});
    const auto chip = std::make_shared<ChipRule>();
    return {
        field("place", chip->place, say("key.chip_place", "Measure a chip")).optional().usually(std::nullopt),
        table("cases", chip->cases, say("key.chip_cases", "A chip is allowed within"), case_fields)
            .optional()
            .when("place", {places.begin(), places.end()})
            .help(say(
                "help.chip_cases",
                "As in a / 8, 2 t or 0.5 mm: a is the side, t the thickness, k the seal, L the ledge, m the margin")),
        field("add_lengths", chip->adds_lengths, say("key.add_lengths", "The lengths of chips add up")),
        rule([&member, chip](const TomlNode& node) {
            if (!node.find("place"))
                return;
            node.require("cases");
            member = *chip;
        })};
}

}  // namespace

Fields heading_fields(RuleHeading& heading, Headings& headings, std::optional<DefectClass> usual) {
    heading.defect_class = usual.value_or(DefectClass::minor);
    Field defect_class = field("class", heading.defect_class, say("key.class", "Class"))
                             .among<DefectClass>({DefectClass::minor, DefectClass::major});
    return {
        field("name", heading.name, say("key.name", "Name")),
        field("id", heading.id, as_is("ID"))
            .optional()
            .help(say("help.id", "Records are joined by it, so keep it. Without one, it is made from the first name")),
        field("former_names", heading.former_names, say("key.former_names", "Former names"))
            .optional()
            .shown(Key::Layout::hidden)
            .help(say("help.former_names", "The oldest first. The editor adds one when you rename")),
        usual ? defect_class.optional() : defect_class.suggested(Document::of_text("minor")),
        citation_fields(heading.citation),
        rule([&](const TomlNode& node) { settle_id(node, heading, headings); })};
}

Fields checklist_fields(ChecklistItem& item, const std::vector<ChecklistItem>& checklist, Headings& headings) {
    return {heading_fields(item.heading, headings),
            field("requirement", item.requirement, say("key.requirement", "Requirement"))
                .help(say("help.requirement", "What the operator checks by eye")),
            field("once_a_lot", item.once_a_lot, say("key.once_a_lot", "Ask it once a lot")),
            chip_rule_fields(item.chip), rule([&](const TomlNode& node) {
                if (has_name(checklist, item.heading))
                    node["name"].refuse(say("recipe.checklist_item_twice", "there is already a checklist item named {}",
                                            text::quote(item.heading.name.english())));
            })};
}

}  // namespace lcmqa::recipes
