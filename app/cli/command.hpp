#pragma once

#include "app/cli/plain.hpp"
#include "inspection/verdict.hpp"
#include "text/warnings.hpp"

#include <nlohmann/json.hpp>

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

// To add a command: write a function from Arguments to an Answer, describe it as a Command, and list it in
// commands.cpp. `--json`, `--help`, exit codes and the reporting of errors come with that.

namespace lcmqa::cli {

struct Option {
    /// `several` takes any number of values.
    enum class Kind { required, optional, flag, several };

    /// "--recipe", or "FILE" for an argument that is known by its position.
    std::string name;
    /// What the help shows for the value: "N".
    std::string value;
    std::string help;
    Kind kind = Kind::required;
};

/// What the user gave. A value of the wrong form is an InputError that names its option.
class Arguments {
public:
    using Values = std::multimap<std::string, std::string>;
    explicit Arguments(Values values) : values_(std::move(values)) {}

    bool has(const std::string& name) const { return values_.contains(name); }
    std::string text(const std::string& name) const;
    std::string text_or(const std::string& name, const std::string& fallback) const;
    /// In the order given.
    std::vector<std::string> list(const std::string& name) const;
    /// Through a reader of text/quantity.hpp: `read("--width-mm", text::read_millimetres)`.
    double read(const std::string& name, const std::function<double(std::string_view)>& reader) const;
    /// Always finite. An option whose name ends in "-mm" may be given in any unit of length.
    double number(const std::string& name) const;
    long long integer(const std::string& name, long long least, long long most) const;
    /// Exactly `count` numbers, with commas, semicolons or spaces between them.
    std::vector<double> numbers(const std::string& name, std::size_t count) const;

    template <text::NamedEnum Enum>
    Enum choice(const std::string& name) const {
        return text::parse_name<Enum>(text(name), name);
    }

private:
    Values values_;
};

struct Answer {
    nlohmann::ordered_json json;
    /// The same for people, ending in a newline.
    std::string text;
    /// Sets the exit code, if the command judged a unit or a bench.
    std::optional<inspection::Verdict> verdict;
    /// What is wrong with the file that the command examined. It gives exit 2, with the rest of the answer.
    std::string fault;
    /// What the command passed over or doubts in its input. Both forms of the answer get them.
    text::Warnings warnings;
};

struct Command {
    /// One word, or a group and a word: "lot open".
    std::string name;
    std::string summary;
    std::vector<Option> options;
    Answer (*run)(const Arguments&) = nullptr;
};

}  // namespace lcmqa::cli
