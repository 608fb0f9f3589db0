#include "app/cli/command.hpp"

#include "text/quantity.hpp"

#include <fmt/core.h>

namespace lcmqa::cli {

std::string Arguments::text(const std::string& name) const {
    if (!has(name))
        throw text::InputError(name + " is required.");
    return values_.at(name);
}

std::string Arguments::text_or(const std::string& name, const std::string& fallback) const {
    return has(name) ? values_.at(name) : fallback;
}

double Arguments::read(const std::string& name, double (*reader)(std::string_view)) const {
    const std::string typed = text(name);
    try {
        return reader(typed);
    } catch (const text::InputError& error) {
        throw text::InputError(fmt::format("{}: {}", name, error.what()));
    }
}

double Arguments::number(const std::string& name) const {
    return read(name, name.ends_with("-mm") ? text::read_millimetres : text::read_number);
}

long long Arguments::integer(const std::string& name, long long least, long long most) const {
    const auto value = text::parse_integer(text(name));
    if (!value || *value < least || *value > most)
        throw text::InputError(
            fmt::format("{}: {} is not a whole number from {} to {}.", name, text::quote(text(name)), least, most));
    return *value;
}

std::vector<double> Arguments::numbers(const std::string& name, std::size_t count) const {
    const std::string list = text(name);
    const std::vector<std::string_view> parts = text::split(list, ',');
    std::vector<double> values;
    for (const std::string_view part : parts)
        if (const auto value = text::parse_number(part))
            values.push_back(*value);
    if (parts.size() != count || values.size() != count)
        throw text::InputError(
            fmt::format("{}: {} is not {} numbers with commas between them.", name, text::quote(list), count));
    return values;
}

}  // namespace lcmqa::cli
