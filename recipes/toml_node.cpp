#include "recipes/toml_node.hpp"

#include "recipes/parse_toml.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace lcmqa::recipes {

struct TomlNode::Position {
    std::shared_ptr<const toml::table> document;
    const toml::node* node;
    std::string file;

    std::shared_ptr<const Position> at(const toml::node& child) const {
        return std::make_shared<Position>(Position{document, &child, file});
    }

    const toml::table& table(const TomlNode& owner) const {
        if (!node->is_table())
            owner.refuse(owner.key_ + " must be a table");
        return *node->as_table();
    }
};

TomlNode::TomlNode(std::shared_ptr<const Position> position, std::string key)
    : position_(std::move(position)), key_(std::move(key)) {}

TomlNode TomlNode::parse(const SourceFile& file) {
    const auto document = std::make_shared<const toml::table>(parse_toml(file));
    return {std::make_shared<Position>(Position{document, document.get(), file.name}), "the file"};
}

void TomlNode::allow_keys(const std::vector<std::string_view>& keys) const {
    std::set<std::string> seen;
    for (const auto& [key, value] : position_->table(*this)) {
        const std::string name = text::plain_name(key.str());
        if (std::ranges::count(keys, name) == 0)
            TomlNode(position_->at(value), {})
                .refuse(fmt::format("unknown key {} in {}, which takes {}", text::quote(key.str()), key_,
                                    text::either_of(keys)));
        if (!seen.insert(name).second)
            TomlNode(position_->at(value), {}).refuse(fmt::format("'{}' is given in two spellings", name));
    }
}

TomlNode TomlNode::operator[](std::string_view key) const {
    if (auto child = find(key))
        return *std::move(child);
    refuse(fmt::format("{} needs the key '{}'", key_, key));
}

std::optional<TomlNode> TomlNode::find(std::string_view key) const {
    for (const auto& [name, child] : position_->table(*this))
        if (text::same_name(name.str(), key))
            return TomlNode(position_->at(child), fmt::format("'{}'", key));
    return std::nullopt;
}

std::vector<TomlNode> TomlNode::items() const {
    const toml::array* array = position_->node->as_array();
    if (!array)
        refuse(key_ + " must be a list");
    // Entries are compared with each other, for names that come twice.
    constexpr std::size_t most_entries = 1000;
    if (array->size() > most_entries)
        refuse(fmt::format("{} has more than the limit of {} entries", key_, most_entries));
    std::vector<TomlNode> children;
    for (const toml::node& child : *array)
        children.push_back({position_->at(child), key_});
    return children;
}

std::vector<TomlNode> TomlNode::items(std::string_view key) const {
    const auto child = find(key);
    return child ? child->items() : std::vector<TomlNode>{};
}

std::string TomlNode::text() const {
    const auto* value = position_->node->as_string();
    if (!value)
        refuse(key_ + " must be text in quotes");
    const std::string_view content = text::trimmed(value->get());
    if (content.empty())
        refuse(key_ + " is blank");
    return std::string(content);
}

double TomlNode::number() const {
    const auto value = position_->node->is_number() ? position_->node->value<double>() : std::nullopt;
    if (!value || !std::isfinite(*value))
        refuse(key_ + " must be a finite number, without quotes");
    return *value;
}

double TomlNode::positive() const {
    constexpr double most = 1e9;  // keeps conversions to integer units exact
    const double value = number();
    if (value <= 0 || value > most)
        refuse(fmt::format("{} is {}, but must be above 0 and at most {}", key_, value, most));
    return value;
}

int TomlNode::integer(int least, int most) const {
    const auto* value = position_->node->as_integer();
    if (!value || value->get() < least || value->get() > most)
        refuse(fmt::format("{} must be a whole number from {} to {}", key_, least, most));
    return static_cast<int>(value->get());
}

bool TomlNode::boolean() const {
    const auto* value = position_->node->as_boolean();
    if (!value)
        refuse(key_ + " must be true or false");
    return value->get();
}

std::string TomlNode::optional_text(std::string_view key) const {
    const auto child = find(key);
    return child ? child->text() : "";
}

std::optional<double> TomlNode::optional_number(std::string_view key) const {
    const auto child = find(key);
    return child ? std::optional(child->number()) : std::nullopt;
}

std::optional<double> TomlNode::optional_positive(std::string_view key) const {
    const auto child = find(key);
    return child ? std::optional(child->positive()) : std::nullopt;
}

bool TomlNode::flag(std::string_view key) const {
    const auto child = find(key);
    return child && child->boolean();
}

Citation TomlNode::citation() const {
    return {(*this)["clause"].text(), optional_text("assumed")};
}

void TomlNode::refuse(const std::string& cause) const {
    throw text::InputError(place() + ": " + cause);
}

std::string TomlNode::place() const {
    return fmt::format("{}:{}", position_->file, std::max(1U, position_->node->source().begin.line));
}

void require_format(const TomlNode& file, int newest) {
    const TomlNode format = file["format"];
    const int version = format.integer(1, std::numeric_limits<int>::max());
    if (version > newest)
        format.refuse(fmt::format("format {} is from a newer lcmqa; this one reads up to {}", version, newest));
}

}  // namespace lcmqa::recipes
