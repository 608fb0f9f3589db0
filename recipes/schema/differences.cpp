#include "recipes/schema/differences.hpp"

#include "text/strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

namespace lcmqa::recipes {
namespace {

bool holds_keys(const Document& value) {
    return value.kind == Document::Kind::table ||
           (!value.children.empty() && value.children.front().kind == Document::Kind::table);
}

/// What people know an entry of a list by.
std::string entry_name(const Document& entry, std::size_t position) {
    for (const char* key : {"name", "rail", "bus"})
        if (const std::string name = entry.text_at(key); !name.empty())
            return text::quote(name);
    return std::to_string(position + 1);
}

/// One key or entry, before and after. Entries are paired by their ids, so a renamed one is still the same.
struct Counterparts {
    std::string name;
    std::array<const Document*, 2> sides{};
};

void compare(const Document* before, const Document* after, const std::string& place, std::vector<Message>& found) {
    if (!before || !after) {
        found.push_back(before ? say("difference.removed", "{}: removed {}", place, inline_toml(*before))
                               : say("difference.added", "{}: added {}", place, inline_toml(*after)));
        return;
    }
    if (*before == *after)
        return;
    if (!holds_keys(*before) || !holds_keys(*after) || before->kind != after->kind) {
        found.push_back(as_is(fmt::format("{}: {} → {}", place, inline_toml(*before), inline_toml(*after))));
        return;
    }
    const bool is_list = before->kind == Document::Kind::list;
    std::vector<std::string> ids;
    std::map<std::string, Counterparts> pairs;
    std::array<std::vector<std::string>, 2> orders;
    for (const std::size_t side : {0U, 1U}) {
        const std::vector<Document>& children = (side == 0 ? before : after)->children;
        for (std::size_t i = 0; i < children.size(); ++i) {
            std::string name = is_list ? entry_name(children[i], i) : children[i].key;
            std::string id = is_list && children[i].find("name") ? heading_of(children[i]).id : name;
            for (; std::ranges::count(orders.at(side), id) > 0; name += " again")
                id += " again";
            if (!pairs.contains(id))
                ids.push_back(id);
            pairs[id].name = name;
            pairs[id].sides.at(side) = &children[i];
            orders.at(side).push_back(id);
        }
    }
    const std::string prefix = place.empty() ? "" : place + (is_list ? " " : ": ");
    for (const std::string& id : ids)
        compare(pairs[id].sides[0], pairs[id].sides[1], prefix + pairs[id].name, found);
    for (auto& order : orders)
        std::erase_if(order, [&](const std::string& id) { return !pairs[id].sides[0] || !pairs[id].sides[1]; });
    if (!is_list || orders[0] == orders[1])
        return;
    std::ranges::transform(orders[1], orders[1].begin(), [&](const std::string& id) { return pairs[id].name; });
    found.push_back(say("difference.reordered", "{}: reordered as {}", place, text::joined(orders[1], ", ")));
}

}  // namespace

std::vector<Message> differences(const Document& before, const Document& after) {
    std::vector<Message> found;
    compare(&before, &after, {}, found);
    return found;
}

}  // namespace lcmqa::recipes
