#include "text/json_file.hpp"

#include "text/input_error.hpp"
#include "text/strings.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <set>

namespace lcmqa::text {
namespace {

using nlohmann::json;

/// Reads through a document before it is built. The library would keep the last of two equal keys without a word.
class Checker : public json::json_sax_t {
public:
    explicit Checker(const std::string& file) : file_(file) {}

    bool start_object(std::size_t /*size*/) override { return enter(); }
    bool start_array(std::size_t /*size*/) override { return enter(); }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }

    bool key(std::string& name) override {
        if (!keys_by_depth_.back().insert(name).second)
            throw InputError(
                say("json.key_given_twice", "{}: the key {} is given twice in one object", file_, quote(name)));
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/, const json::exception& error) override {
        constexpr std::size_t longest_cause = 300;
        const std::string_view message = error.what();  // starts with the library's own code in brackets
        throw InputError(say("json.not_valid_json", "{}: is not valid JSON: {}", file_,
                             message.substr(message.find("] ") + 2, longest_cause)));
    }

    bool null() override { return count_value(); }
    bool boolean(bool /*value*/) override { return count_value(); }
    bool number_integer(json::number_integer_t /*value*/) override { return count_value(); }
    bool number_unsigned(json::number_unsigned_t /*value*/) override { return count_value(); }
    bool number_float(double /*value*/, const std::string& /*digits*/) override { return count_value(); }
    bool string(std::string& /*value*/) override { return count_value(); }
    bool binary(json::binary_t& /*value*/) override { return count_value(); }

private:
    bool count_value() {
        constexpr std::size_t most_values = 4'000'000;
        if (++values_ > most_values)
            throw InputError(
                say("json.holds_more_limit", "{}: holds more than the limit of {} values", file_, most_values));
        return true;
    }

    bool enter() {
        constexpr std::size_t deepest = 32;
        if (keys_by_depth_.size() == deepest)
            throw InputError(
                say("json.nested_deeper_limit", "{}: is nested deeper than the limit of {} levels", file_, deepest));
        keys_by_depth_.emplace_back();
        return count_value();
    }

    bool leave() {
        keys_by_depth_.pop_back();
        return true;
    }

    const std::string& file_;
    std::size_t values_ = 0;
    std::vector<std::set<std::string>> keys_by_depth_;
};

}  // namespace

json parse_json(std::string_view content, const std::string& file) {
    Checker checker(file);
    json::sax_parse(content, &checker);
    return json::parse(content);
}

}  // namespace lcmqa::text
