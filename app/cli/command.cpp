#include "app/cli/command.hpp"

#include "text/identifier.hpp"
#include "text/pattern.hpp"
#include "text/quantity.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::cli {

std::string Arguments::text(const std::string& name) const {
    if (!has(name))
        throw text::InputError(as_is(name + " is required."));
    return values_.lower_bound(name)->second;
}

std::string Arguments::text_or(const std::string& name, const std::string& fallback) const {
    return has(name) ? text(name) : fallback;
}

std::vector<std::string> Arguments::list(const std::string& name) const {
    std::vector<std::string> given;
    for (auto [each, end] = values_.equal_range(name); each != end; ++each)
        given.push_back(each->second);
    return given;
}

double Arguments::read(const std::string& name, const std::function<double(std::string_view)>& reader) const {
    const std::string typed = text(name);
    try {
        return reader(typed);
    } catch (const text::InputError& error) {
        throw text::InputError(plain("{}: {}", name, error.what()));
    }
}

double Arguments::number(const std::string& name) const {
    return read(name, name.ends_with("-mm") ? text::read_millimetres : text::read_number);
}

long long Arguments::integer(const std::string& name, long long least, long long most) const {
    std::string digits = text::cleaned(text(name));
    // A whole number has no decimals, so here a comma can only mark thousands.
    if (text::matches(digits, "[1-9][0-9]{0,2}([, '][0-9]{3})+"))
        std::erase_if(digits, [](char c) { return c < '0'; });
    const auto value = text::parse_integer(digits);
    if (!value || *value < least || *value > most)
        throw text::InputError(
            plain("{}: {} is not a whole number from {} to {}.", name, text::quote(text(name)), least, most));
    return *value;
}

std::vector<double> Arguments::numbers(const std::string& name, std::size_t count) const {
    const std::string list = text(name);
    std::string bare = text::cleaned(list);
    std::erase_if(bare, [](char c) { return std::string_view("()[]").find(c) != std::string_view::npos; });
    // Points may be written in pairs, as in "0,0; 9,0". So a comma is a decimal one only if the count then fits.
    for (const std::string_view separators : {",; ", "; "}) {
        std::string spaced = bare;
        std::ranges::replace_if(
            spaced, [&](char c) { return separators.find(c) != std::string_view::npos; }, ' ');
        std::vector<std::string_view> parts = text::split(spaced, ' ');
        std::erase(parts, "");
        if (parts.size() != count || text::find_pattern(bare, "^ *[,;]|[,;] *[,;]"))
            continue;
        std::vector<double> values;
        for (const std::string_view part : parts)
            values.push_back(read(name, [&](std::string_view) { return text::read_number(part); }));
        return values;
    }
    throw text::InputError(plain("{}: {} is not {} numbers with commas between them.", name, text::quote(list), count));
}

}  // namespace lcmqa::cli
