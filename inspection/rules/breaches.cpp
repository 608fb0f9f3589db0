#include "inspection/rules/breaches.hpp"

#include "inspection/rules/crowding.hpp"
#include "inspection/step_result.hpp"
#include "recipes/words/rule_words.hpp"

#include <algorithm>
#include <set>

namespace lcmqa::inspection {
namespace {

using Indices = std::vector<std::size_t>;
using Slot = Placement::Slot;

Message how_many(const Indices& defects) {
    return defects_counted(defects.size());
}

class BreachFinder {
public:
    BreachFinder(std::span<const Defect> defects, std::span<const Placement> placements, const recipes::Panel& panel)
        : defects_(defects), placements_(placements), panel_(panel) {}

    void check_sizes(const recipes::DefectTable& table, std::size_t position) {
        const Indices too_large = where([&](Placement p) { return p.table == position && p.slot == Slot::too_large; });
        if (!too_large.empty())
            add(Rule::size, table.heading, too_large, describe_too_large(table, too_large));
        for (std::size_t r = 0; r < table.rows.size(); ++r) {
            const recipes::TableRow& row = table.rows[r];
            const Indices in_row =
                where([&](Placement p) { return p.table == position && p.slot == Slot::row && p.row == r; });
            if (std::ssize(in_row) > row.allowed)
                add(Rule::count, table.heading, in_row,
                    say("rule.too_many_in_row", "{} in the row {}, which allows {}.", how_many(in_row), describe(row),
                        row.allowed));
        }
    }

    void check_set(const recipes::RuleHeading& heading, const recipes::SetRules& rules, const Indices& tables) {
        const auto is_member = [&](Placement p) {
            return p.slot != Slot::ignored && std::ranges::count(tables, p.table) > 0;
        };
        const Indices counted = where([&](Placement p) { return is_member(p) && p.is_counted(); });
        if (rules.total && std::ssize(counted) > *rules.total)
            add(Rule::total, heading, counted,
                say("rule.too_many_in_all", "{} in all, of {} allowed.", how_many(counted), *rules.total));
        if (rules.dense)
            if (const Indices dense = crowded(where(is_member), dense_points, *rules.dense); !dense.empty())
                add(Rule::density, heading, dense,
                    say("rule.too_dense", "{} lie too densely: {}.", how_many(dense), describe(*rules.dense)),
                    rules.dense->assumed);
        if (rules.spacing)
            if (const Indices close = crowded(counted, close_points, *rules.spacing); !close.empty())
                add(Rule::spacing, heading, close,
                    say("rule.too_close", "{} lie too close: they must be {}.", how_many(close),
                        describe(*rules.spacing)),
                    rules.spacing->assumed);
        if (rules.no_neighbours)
            if (const Indices touching = side_by_side(counted); !touching.empty())
                add(Rule::adjacency, heading, touching,
                    say("rule.side_by_side", "{} lie side by side in a row, which is not allowed.",
                        how_many(touching)));
    }

    std::vector<Breach> take() { return std::move(breaches_); }

private:
    template <typename Predicate>
    Indices where(Predicate holds) const {
        Indices found;
        for (std::size_t i = 0; i < placements_.size(); ++i)
            if (holds(placements_[i]))
                found.push_back(i);
        return found;
    }

    template <typename Find, typename CrowdingRule>
    Indices crowded(const Indices& members, Find find, const CrowdingRule& rule) const {
        Indices located;
        std::vector<recipes::PointMm> points;
        for (const std::size_t member : members)
            if (const auto position = position_of(defects_[member], panel_)) {
                located.push_back(member);
                points.push_back(*position);
            }
        Indices found = find(points, rule);
        for (std::size_t& index : found)
            index = located[index];
        return found;
    }

    Indices side_by_side(Indices members) const {
        std::erase_if(members, [&](std::size_t i) { return !defects_[i].row || !defects_[i].col; });
        // Sub-pixels are numbered along the row, so that one pixel's blue is beside the next one's red.
        const auto cell = [&](std::size_t i, int step) {
            const Defect& dot = defects_[i];
            return std::pair(*dot.row, (dot.channel ? *dot.col * 3 + static_cast<int>(*dot.channel) : *dot.col) + step);
        };
        std::set<std::pair<int, int>> taken;
        for (const std::size_t i : members)
            taken.insert(cell(i, 0));
        std::erase_if(members,
                      [&](std::size_t i) { return !taken.contains(cell(i, -1)) && !taken.contains(cell(i, 1)); });
        return members;
    }

    Message describe_too_large(const recipes::DefectTable& table, const Indices& members) const {
        const Defect& largest = defects_[*std::ranges::max_element(
            members, {}, [&](std::size_t i) { return defects_[i].size.value_or(DefectSize{}).diameter_mm(); })];
        const Message found = found_among(members.size(), largest);
        if (table.rows.empty() && table.free.empty())
            return text::sentences({found, say("rule.none_is_allowed", "None is allowed.")});
        // Rows by Φ alone are nested, so the last one says it all.
        recipes::SizeBand allowed = table.free;
        for (const recipes::TableRow& row : table.rows)
            allowed.insert(allowed.end(), row.sizes.begin(), row.sizes.end());
        if (std::ranges::none_of(allowed, [](const recipes::SizeBounds& b) { return b.length_mm || b.width_mm; }))
            allowed = {allowed.back()};
        return text::sentences({found, limit_is(describe(allowed))});
    }

    void add(Rule rule, recipes::RuleHeading heading, const Indices& members, Message message,
             const Message& assumed = {}) {
        if (!assumed.empty())
            heading.citation.assumed = assumed;
        std::set<const recipes::Substitution*> substitutions;
        for (const std::size_t member : members)
            if (placements_[member].via)
                substitutions.insert(placements_[member].via);
        for (const recipes::Substitution* substitution : substitutions) {
            message = text::sentences({message, say("rule.by_substitution", "By {}, {}.",
                                                    describe(substitution->citation), describe(*substitution))});
            if (!heading.citation.is_assumed())
                heading.citation.assumed = substitution->citation.assumed;
        }
        breaches_.push_back({rule, std::move(heading), std::move(message), members});
    }

    std::span<const Defect> defects_;
    std::span<const Placement> placements_;
    const recipes::Panel& panel_;
    std::vector<Breach> breaches_;
};

}  // namespace

std::vector<Breach> find_breaches(std::span<const Defect> defects, std::span<const Placement> placements,
                                  const recipes::Panel& panel, const recipes::Standard& standard) {
    BreachFinder finder(defects, placements, panel);
    for (std::size_t t = 0; t < standard.tables.size(); ++t) {
        finder.check_sizes(standard.tables[t], t);
        finder.check_set(standard.tables[t].heading, standard.tables[t].rules, {t});
    }
    for (const recipes::TableGroup& group : standard.groups)
        finder.check_set(group.heading, group.rules, group.tables);
    return finder.take();
}

}  // namespace lcmqa::inspection
