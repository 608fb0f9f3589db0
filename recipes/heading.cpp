#include "recipes/heading.hpp"

namespace lcmqa::recipes {

std::string id_from_name(std::string_view name) {
    std::string id;
    for (const char c : name) {
        if (c == '_' || c == '~')
            id += '~';
        id += c == ' ' ? '_' : c;
    }
    // Swapping the case, and not just lowering it, keeps "Vop" and "vop" apart.
    const auto is_small = [](char c) { return c >= 'a' && c <= 'z'; };
    constexpr char case_bit = 'a' - 'A';
    if (id.size() > 1 && is_small(static_cast<char>(id[0] | case_bit)) && is_small(id[1]))
        id[0] ^= case_bit;
    return id;
}

Naming naming_of(const RuleHeading& heading, std::string_view words) {
    const auto is_meant = [&](std::string_view name) { return text::same_name(name, words); };
    if (heading.name.english() == words)
        return Naming::exact;
    if (is_meant(heading.name.english()))
        return Naming::loose;
    // An id is most often a former name too.
    return is_meant(heading.id) || std::ranges::any_of(heading.former_names, is_meant) ? Naming::former : Naming::none;
}

}  // namespace lcmqa::recipes
