#pragma once

#include "text/enum_names.hpp"

#include <boost/test/unit_test.hpp>

#include <ostream>
#include <string>

/// Lets BOOST_TEST print any of the project's enums by its name.
template <lcmqa::text::NamedEnum Enum>
struct boost::test_tools::tt_detail::print_log_value<Enum> {
    void operator()(std::ostream& out, Enum value) const { out << lcmqa::text::name_of(value); }
};

// A test reads a message by its English.
namespace lcmqa::text {
inline std::ostream& operator<<(std::ostream& out, const Message& message) {
    return out << message.english();
}
inline bool operator==(const Message& message, std::string_view english) {
    return message.english() == english;
}
}  // namespace lcmqa::text

namespace lcmqa::testing {

inline boost::test_tools::predicate_result contains(const std::string& words, const std::string& part) {
    boost::test_tools::predicate_result result(words.find(part) != std::string::npos);
    result.message() << "looked for \"" << part << "\" in \"" << words << '"';
    return result;
}

template <std::same_as<Message> Said>
boost::test_tools::predicate_result contains(const Said& words, const std::string& part) {
    return contains(words.english(), part);
}

/// The message of the InputError that `action` throws, or a remark that it threw none.
template <typename Action>
std::string refusal_of(Action action) {
    try {
        action();
    } catch (const text::InputError& error) {
        return error.what();
    }
    return "(nothing was refused)";
}

}  // namespace lcmqa::testing
