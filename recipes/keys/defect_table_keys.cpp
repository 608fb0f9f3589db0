#include "recipes/keys/tables.hpp"

#include <algorithm>

namespace lcmqa::recipes {
namespace {

constexpr int most_defects = 1'000'000;

std::vector<Choice> judged_kinds() {
    std::vector<DefectKind> kinds;
    std::ranges::copy_if(text::all_of<DefectKind>(), std::back_inserter(kinds),
                         [](DefectKind kind) { return kind != DefectKind::dust && kind != DefectKind::unexplained; });
    return choices_among(kinds);
}

Field kinds_field(std::vector<DefectKind>& kinds) {
    return field("kinds", kinds, say("key.defect_kinds", "Defects"))
        .offering(judged_kinds)
        .then([&](const TomlNode& node) {
            if (kinds.back() == DefectKind::dust)
                node.refuse(say("recipe.dust_never_counts", "dust can be blown off, and never counts"));
        });
}

bool is_unbounded(const SizeBounds& bounds) {
    return !bounds.diameter_mm && !bounds.diameter_below_mm && !bounds.length_mm && !bounds.width_mm;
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

Fields bounds_fields(SizeBounds& it) {
    return {field("diameter_mm", it.diameter_mm, as_is("Φ ≤")).in("mm").positive(),
            field("diameter_below_mm", it.diameter_below_mm, as_is("Φ <")).in("mm").positive(),
            field("length_mm", it.length_mm, as_is("L ≤")).in("mm").positive(),
            field("width_mm", it.width_mm, as_is("W ≤")).in("mm").positive()};
}

/// One size joins the band, and then each that follows an `or`.
Fields band_fields(SizeBand& band) {
    const auto bounds = std::make_shared<SizeBounds>();
    const auto read_alternative = [&](const TomlNode& node) {
        read_fields(node, band_fields(band));
        if (std::ranges::any_of(band, is_unbounded))
            node.refuse(say("recipe.or_needs_sizes", "there must be a size on each side of 'or'"));
    };
    return {bounds_fields(*bounds), rule([&band, bounds](const TomlNode&) { band.push_back(*bounds); }),
            parsed("or", say("key.or", "or"), read_alternative)
                .optional()
                .holding([bounds] { return keys_of(bounds_fields(*bounds)); })
                .help(say("help.or", "Another size, which shares the count. It may have an 'or' of its own"))};
}

void check_row(const TomlNode& node, const TableRow& row, const DefectTable& table) {
    if (row.kind && std::ranges::count(table.kinds, *row.kind) == 0)
        node["kind"].refuse(
            say("recipe.kind_not_in_table", "{} is not among this table's kinds", text::in_words(*row.kind)));
    const auto takes_all_first = [&](const TableRow& earlier) {
        return (!earlier.kind || earlier.kind == row.kind) && covers(earlier.sizes, row.sizes);
    };
    if (covers(table.free, row.sizes) || std::ranges::any_of(table.rows, takes_all_first))
        node.refuse(say("recipe.row_unreachable",
                        "no defect can reach this row, because the free size or an earlier row takes it first. "
                        "List the rows from small to large."));
}

Fields row_fields(TableRow& it, const DefectTable& table) {
    return {band_fields(it.sizes),
            field("kind", it.kind, say("key.only_kind", "Only"))
                .offering(judged_kinds)
                .help(say("help.only_kind", "One of the table's kinds")),
            field("allowed", it.allowed, say("key.allowed", "Allowed")).within(0, most_defects),
            rule([&](const TomlNode& node) { check_row(node, it, table); })};
}

Fields density_fields(Density& it) {
    return {field("allowed", it.allowed, say("key.dense_allowed", "At most, in one circle")).within(1, 100),
            field("within_mm", it.within_mm, say("key.dense_diameter", "That circle's diameter")).in("mm").positive(),
            assumed_field(it.assumed)};
}

Fields spacing_fields(Spacing& it) {
    return {field("more_than_mm", it.distance_mm, say("key.apart_more_than", "Apart by more than"))
                .in("mm")
                .positive()
                .optional(),
            field("at_least_mm", it.distance_mm, say("key.apart_at_least", "Or apart by at least"))
                .in("mm")
                .positive()
                .optional(),
            assumed_field(it.assumed), rule([&](const TomlNode& node) {
                it.inclusive = node.find("at_least_mm").has_value();
                if (it.inclusive == node.find("more_than_mm").has_value())
                    node.refuse(say("recipe.spacing_needs_one", "'spacing' needs either more_than_mm or at_least_mm"));
            })};
}

Fields set_rule_fields(SetRules& it) {
    return {field("total", it.total, say("key.defects_in_all", "At most, in all")).within(0, most_defects),
            table("dense", it.dense, say("key.density", "Density"), density_fields),
            table("spacing", it.spacing, say("key.spacing", "Spacing"), spacing_fields),
            field("no_neighbours", it.no_neighbours, say("key.no_neighbours", "No two dots side by side"))};
}

void check_table(const TomlNode& node, const DefectTable& table, const Standard& standard) {
    for (const DefectKind kind : table.kinds)
        if (const DefectTable* other = table_for(standard, kind))
            node["kinds"].refuse(say("recipe.kind_has_table", "{} already has the table '{}'", text::in_words(kind),
                                     other->heading.name));
    if (has_name(standard.tables, table.heading))
        node["name"].refuse(
            say("recipe.table_twice", "there is already a table named {}", text::quote(table.heading.name.english())));
    if (std::ranges::any_of(table.free, is_unbounded))
        node["free"].refuse(say("recipe.free_needs_size", "'free' needs a size; without one, every defect would pass"));
}

}  // namespace

const DefectTable* table_for(const Standard& standard, DefectKind kind) {
    const auto found = std::ranges::find_if(
        standard.tables, [&](const DefectTable& table) { return std::ranges::count(table.kinds, kind) > 0; });
    return found == standard.tables.end() ? nullptr : &*found;
}

Fields defect_table_fields(DefectTable& it, const Standard& standard, Headings& headings) {
    return {
        heading_fields(it.heading, headings),
        kinds_field(it.kinds),
        table("free", say("key.free_size", "Not counted"), band_fields(it.free))
            .optional()
            .shown(Key::Layout::side_by_side),
        rule([&](const TomlNode& node) { check_table(node, it, standard); }),
        table("rows", it.rows, say("key.counted_sizes", "Counted"), [&](TableRow& row) { return row_fields(row, it); })
            .optional(),
        set_rule_fields(it.rules)};
}

Fields group_fields(TableGroup& it, const Standard& standard, Headings& headings) {
    const auto read_table = [&](const TomlNode& name) {
        const DefectTable* found = find_named(standard.tables, name.text());
        if (!found)
            name.refuse(say("recipe.no_such_table", "there is no table named {}", text::quote(name.text())));
        it.tables.push_back(static_cast<std::size_t>(found - standard.tables.data()));
    };
    return {heading_fields(it.heading, headings),
            parsed("tables", say("key.tables", "Tables"), read_table).list().naming("table"),
            set_rule_fields(it.rules)};
}

Fields substitution_fields(Substitution& it, const Standard& standard) {
    return {kinds_field(it.kinds),
            field("wider_than_mm", it.wider_than_mm, say("key.wider_than", "If wider than")).in("mm").positive(),
            field("judged_as", it.judged_as, say("key.judged_as", "Are judged as"))
                .offering(judged_kinds)
                .then([&](const TomlNode& node) {
                    if (!table_for(standard, it.judged_as))
                        node.refuse(say("recipe.no_table_judges", "no table judges {}", text::in_words(it.judged_as)));
                }),
            citation_fields(it.citation)};
}

}  // namespace lcmqa::recipes
