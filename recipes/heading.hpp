#pragma once

#include "recipes/citation.hpp"
#include "recipes/defect_kind.hpp"
#include "text/message.hpp"

#include <algorithm>
#include <string>
#include <vector>

namespace lcmqa::recipes {

/// The id of what has only a name, as in recipes and records of format 1: "supply_current", "controller_ID".
/// No two names give the same id. Records hang on this rule, so it must never change.
std::string id_from_name(std::string_view name);

/// What a step, a defect table, a group or a checklist item is known by, and tells a reader when it is broken.
struct RuleHeading {
    Message name;
    Citation citation;
    DefectClass defect_class = DefectClass::minor;
    /// Records are joined by it, so it outlasts the name.
    std::string id = id_from_name(name.english());
    /// The oldest first. People's files may still use them. Records do not keep them.
    std::vector<std::string> former_names;

    /// The id that it has where its file gives none.
    std::string id_without_key() const {
        return id_from_name(former_names.empty() ? name.english() : former_names.front());
    }
    /// Whatever it is called.
    bool operator==(const RuleHeading& other) const {
        return id == other.id && citation == other.citation && defect_class == other.defect_class;
    }
};

/// How well a person's words name it: by its id or a former name, by its name in another spelling, by its name.
enum class Naming { none, former, loose, exact };
Naming naming_of(const RuleHeading& heading, std::string_view words);

/// The item that a person means, or null. A present name wins over another item's former one.
template <typename Items>
const typename Items::value_type* find_named(const Items& items, std::string_view words) {
    const auto best =
        std::ranges::max_element(items, {}, [&](const auto& item) { return naming_of(item.heading, words); });
    return best == items.end() || naming_of(best->heading, words) == Naming::none ? nullptr : &*best;
}

/// Null if there is none.
template <typename Items>
const typename Items::value_type* find_by_id(const Items& items, std::string_view id) {
    const auto found = std::ranges::find_if(items, [&](const auto& item) { return item.heading.id == id; });
    return found == items.end() ? nullptr : &*found;
}

}  // namespace lcmqa::recipes
