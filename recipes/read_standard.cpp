#include "recipes/read_standard.hpp"

#include "recipes/read_checklist.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::recipes {
namespace {

constexpr int most_defects = 1'000'000;

Aql read_aql(const TomlNode& node) {
    if (const auto aql = aql_of(node.number()))
        return *aql;
    node.refuse(fmt::format("{} is not a preferred AQL; use {}", node.number(), text::choices_of<Aql>()));
}

SamplingTerms read_sampling(const TomlNode& profile) {
    const TomlNode aql = profile["aql"];
    aql.allow_keys({"major", "minor", "total"});
    const auto total = aql.find("total");
    return {.standard = profile["sampling"].choice<SamplingStandard>(),
            .level = profile["level"].choice<InspectionLevel>(),
            .major = read_aql(aql["major"]),
            .minor = read_aql(aql["minor"]),
            .total = total ? std::optional(read_aql(*total)) : std::nullopt,
            .common_code_letter = profile.flag("common_code_letter"),
            .citation = profile.citation()};
}

std::string profile_names(const Standard& standard) {
    std::vector<std::string_view> names;
    for (const Profile& profile : standard.profiles)
        names.push_back(profile.name);
    return text::either_of(names);
}

bool has_profile(const Standard& standard, std::string_view name) {
    return std::ranges::any_of(standard.profiles, [&](const Profile& p) { return text::same_name(p.name, name); });
}

void read_profiles(const TomlNode& file, std::string_view wanted, Standard& standard) {
    for (const TomlNode& node : file["profile"].items()) {
        node.allow_keys({"name", "description", "clause", "assumed", "sampling", "level", "aql", "common_code_letter"});
        const Profile profile{node["name"].text(), node["description"].text()};
        if (has_profile(standard, profile.name))
            node["name"].refuse("there is already a profile named " + text::quote(profile.name));
        const SamplingTerms sampling = read_sampling(node);
        if (wanted.empty() ? standard.profiles.empty() : text::same_name(profile.name, wanted)) {
            standard.profile = profile.name;
            standard.sampling = sampling;
        }
        standard.profiles.push_back(profile);
    }
    if (standard.profiles.empty())
        file["profile"].refuse("a standard needs at least one profile");
    if (standard.profile.empty())
        file["profile"].refuse(
            fmt::format("there is no profile {}; use {}", text::quote(wanted), profile_names(standard)));
}

/// The entries under `key` that hold in the standard's profile: those that list it, or list none.
std::vector<TomlNode> entries_in_profile(const TomlNode& file, std::string_view key, const Standard& standard) {
    std::vector<TomlNode> entries;
    for (const TomlNode& entry : file.items(key)) {
        const std::vector<TomlNode> listed = entry.items("profiles");
        bool holds = listed.empty();
        for (const TomlNode& name : listed) {
            if (!has_profile(standard, name.text()))
                name.refuse(
                    fmt::format("there is no profile {}; use {}", text::quote(name.text()), profile_names(standard)));
            holds = holds || text::same_name(name.text(), standard.profile);
        }
        if (holds)
            entries.push_back(entry);
    }
    return entries;
}

std::vector<DefectKind> read_kinds(const TomlNode& list) {
    std::vector<DefectKind> kinds;
    for (const TomlNode& item : list.items()) {
        kinds.push_back(item.choice<DefectKind>());
        if (kinds.back() == DefectKind::dust)
            item.refuse("dust can be blown off, and never counts");
    }
    if (kinds.empty())
        list.refuse("'kinds' is empty");
    return kinds;
}

SizeBounds read_bounds(const TomlNode& node) {
    return {node.optional_positive("diameter_mm"), node.optional_positive("diameter_below_mm"),
            node.optional_positive("length_mm"), node.optional_positive("width_mm")};
}

bool is_unbounded(const SizeBounds& bounds) {
    return !bounds.diameter_mm && !bounds.diameter_below_mm && !bounds.length_mm && !bounds.width_mm;
}

SizeBand read_band(const TomlNode& node) {
    SizeBand band{read_bounds(node)};
    for (auto other = node.find("or"); other; other = other->find("or")) {
        other->allow_keys({"diameter_mm", "diameter_below_mm", "length_mm", "width_mm", "or"});
        band.push_back(read_bounds(*other));
        if (std::ranges::any_of(band, is_unbounded))
            other->refuse("there must be a size on each side of 'or'");
    }
    return band;
}

/// Whether everything that fits `inner` fits `outer` too, as far as their like bounds show.
bool covers(const SizeBand& outer, const SizeBand& inner) {
    const auto looser = [](std::optional<double> a, std::optional<double> b) { return !a || (b && *a >= *b); };
    return std::ranges::all_of(inner, [&](const SizeBounds& b) {
        return std::ranges::any_of(outer, [&](const SizeBounds& a) {
            return looser(a.diameter_mm, b.diameter_mm) && looser(a.diameter_below_mm, b.diameter_below_mm) &&
                   looser(a.length_mm, b.length_mm) && looser(a.width_mm, b.width_mm);
        });
    });
}

TableRow read_row(const TomlNode& node, const DefectTable& table) {
    node.allow_keys({"diameter_mm", "diameter_below_mm", "length_mm", "width_mm", "or", "kind", "allowed"});
    TableRow row{.sizes = read_band(node), .allowed = node["allowed"].integer(0, most_defects)};
    if (const auto kind = node.find("kind")) {
        row.kind = kind->choice<DefectKind>();
        if (std::ranges::count(table.kinds, *row.kind) == 0)
            kind->refuse(fmt::format("{} is not among this table's kinds", text::name_of(*row.kind)));
    }
    const auto takes_all_first = [&](const TableRow& earlier) {
        return (!earlier.kind || earlier.kind == row.kind) && covers(earlier.sizes, row.sizes);
    };
    if (covers(table.free, row.sizes) || std::ranges::any_of(table.rows, takes_all_first))
        node.refuse("no defect can reach this row, because the free size or an earlier row takes it first. "
                    "List the rows from small to large.");
    return row;
}

Spacing read_spacing(const TomlNode& node) {
    node.allow_keys({"more_than_mm", "at_least_mm", "assumed"});
    const auto exclusive = node.optional_positive("more_than_mm");
    const auto inclusive = node.optional_positive("at_least_mm");
    if (exclusive.has_value() == inclusive.has_value())
        node.refuse("'spacing' needs either more_than_mm or at_least_mm");
    return {inclusive ? *inclusive : *exclusive, inclusive.has_value(), node.optional_text("assumed")};
}

SetRules read_set_rules(const TomlNode& node) {
    SetRules rules{.no_neighbours = node.flag("no_neighbours")};
    if (const auto total = node.find("total"))
        rules.total = total->integer(0, most_defects);
    if (const auto dense = node.find("dense")) {
        dense->allow_keys({"allowed", "within_mm", "assumed"});
        rules.dense = {(*dense)["allowed"].integer(1, 100), (*dense)["within_mm"].positive(),
                       dense->optional_text("assumed")};
    }
    if (const auto spacing = node.find("spacing"))
        rules.spacing = read_spacing(*spacing);
    return rules;
}

const DefectTable* table_for(const Standard& standard, DefectKind kind) {
    const auto found = std::ranges::find_if(
        standard.tables, [&](const DefectTable& table) { return std::ranges::count(table.kinds, kind) > 0; });
    return found == standard.tables.end() ? nullptr : &*found;
}

DefectTable read_table(const TomlNode& node, const Standard& standard, Headings& headings) {
    node.allow_keys({"id", "name", "former_names", "clause", "assumed", "profiles", "class", "kinds", "free", "rows",
                     "total", "dense", "spacing", "no_neighbours"});
    DefectTable table{
        .heading = read_heading(node, headings), .kinds = read_kinds(node["kinds"]), .rules = read_set_rules(node)};
    for (const DefectKind kind : table.kinds)
        if (const DefectTable* other = table_for(standard, kind))
            node["kinds"].refuse(
                fmt::format("{} already has the table {}", text::name_of(kind), text::quote(other->heading.name)));
    for (const DefectTable& other : standard.tables)
        if (text::same_name(other.heading.name, table.heading.name))
            node["name"].refuse("there is already a table named " + text::quote(table.heading.name));
    if (const auto free = node.find("free")) {
        free->allow_keys({"diameter_mm", "diameter_below_mm", "length_mm", "width_mm", "or"});
        table.free = read_band(*free);
        if (std::ranges::any_of(table.free, is_unbounded))
            free->refuse("'free' needs a size; without one, every defect would pass");
    }
    for (const TomlNode& row : node.items("rows"))
        table.rows.push_back(read_row(row, table));
    return table;
}

TableGroup read_group(const TomlNode& node, const Standard& standard, Headings& headings) {
    node.allow_keys({"id", "name", "former_names", "clause", "assumed", "profiles", "class", "tables", "total", "dense",
                     "spacing", "no_neighbours"});
    TableGroup group{.heading = read_heading(node, headings), .rules = read_set_rules(node)};
    for (const TomlNode& name : node["tables"].items()) {
        const DefectTable* found = find_named(standard.tables, name.text());
        if (!found)
            name.refuse("there is no table named " + text::quote(name.text()));
        group.tables.push_back(static_cast<std::size_t>(found - standard.tables.data()));
    }
    if (group.tables.empty())
        node["tables"].refuse("'tables' is empty");
    return group;
}

Substitution read_substitution(const TomlNode& node, const Standard& standard) {
    node.allow_keys({"clause", "assumed", "profiles", "kinds", "wider_than_mm", "judged_as"});
    Substitution substitution{read_kinds(node["kinds"]), node.optional_positive("wider_than_mm"),
                              node["judged_as"].choice<DefectKind>(), node.citation()};
    if (!table_for(standard, substitution.judged_as))
        node["judged_as"].refuse(fmt::format("no table judges {}", text::name_of(substitution.judged_as)));
    return substitution;
}

/// A kind without a table would pass at any size.
void require_a_table_for_each_kind(const TomlNode& file, const Standard& standard, PanelType panel) {
    for (const DefectKind kind : text::all_of<DefectKind>()) {
        const bool needs_none = needs_no_table(kind) || !can_occur(kind, panel);
        const bool substituted = std::ranges::any_of(standard.substitutions, [&](const Substitution& s) {
            return !s.wider_than_mm && std::ranges::count(s.kinds, kind) > 0;
        });
        if (!needs_none && !substituted && !table_for(standard, kind))
            file.refuse(fmt::format("no table of profile {} judges {}, which a {} panel can have",
                                    text::quote(standard.profile), text::name_of(kind), text::name_of(panel)));
    }
}

}  // namespace

Standard read_standard(const SourceFile& source, std::string_view profile, PanelType panel, Headings& headings) {
    const TomlNode file = TomlNode::parse(source);
    require_format(file, 1);
    file.allow_keys({"format", "title", "profile", "table", "group", "substitution", "checklist"});

    Standard standard{.title = file["title"].text()};
    read_profiles(file, profile, standard);
    for (const TomlNode& node : entries_in_profile(file, "table", standard))
        standard.tables.push_back(read_table(node, standard, headings));
    for (const TomlNode& node : entries_in_profile(file, "group", standard))
        standard.groups.push_back(read_group(node, standard, headings));
    for (const TomlNode& node : entries_in_profile(file, "substitution", standard))
        standard.substitutions.push_back(read_substitution(node, standard));
    for (const TomlNode& node : entries_in_profile(file, "checklist", standard))
        read_checklist_item(node, standard.checklist, headings);
    require_a_table_for_each_kind(file, standard, panel);
    return standard;
}

}  // namespace lcmqa::recipes
