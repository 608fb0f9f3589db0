#include "text/pattern.hpp"

#include "text/input_error.hpp"
#include "text/strings.hpp"

#include <re2/re2.h>

#include <memory>

namespace lcmqa::text {
namespace {

std::unique_ptr<RE2> compiled(const std::string& pattern) {
    RE2::Options options(RE2::POSIX);
    options.set_log_errors(false);
    options.set_perl_classes(true);
    auto expression = std::make_unique<RE2>(pattern, options);
    if (!expression->ok())
        throw InputError(say("pattern.no_regular_expression", "{} is no regular expression: {}", quote(pattern),
                             quote(expression->error())));
    return expression;
}

}  // namespace

bool matches(const std::string& value, const std::string& pattern) {
    return RE2::FullMatch(value, *compiled(pattern));
}

std::optional<std::size_t> find_pattern(std::string_view value, const std::string& pattern) {
    re2::StringPiece found;
    if (!compiled(pattern)->Match(value, 0, value.size(), RE2::UNANCHORED, &found, 1))
        return std::nullopt;
    return found.data() - value.data();
}

}  // namespace lcmqa::text
