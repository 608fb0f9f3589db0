#include "recipes/schema/toml_node.hpp"

#include "recipes/schema/key.hpp"
#include "recipes/schema/parse_toml.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace lcmqa::recipes {

MistakeError::MistakeError(std::string in_file, std::size_t line, Mistake found)
    : InputError(say("toml.at_line", "{}:{}: {}", in_file, std::max<std::size_t>(line, 1), found.cause)),
      file(std::move(in_file)), mistake(std::move(found)) {}

struct TomlNode::Position {
    struct File {
        std::string name;
        toml::table tree;
    };

    std::shared_ptr<const File> file;
    const toml::node* node;
    std::shared_ptr<const Position> parent;
    /// Its key, or its place in its list.
    std::string step;

    static TomlNode within(const TomlNode& outer, const toml::node& child, std::string step) {
        return TomlNode(
            std::make_shared<Position>(Position{outer.position_->file, &child, outer.position_, std::move(step)}));
    }

    static const toml::table& table_of(const TomlNode& owner) {
        if (!owner.position_->node->is_table())
            owner.refuse(say("toml.not_a_table", "{} must be a table", owner.name()));
        return *owner.position_->node->as_table();
    }

    std::string path() const { return parent && parent->parent ? parent->path() + "." + step : step; }
};

TomlNode TomlNode::parse(const SourceFile& file) {
    const auto parsed = std::make_shared<const Position::File>(Position::File{file.name, parse_toml(file)});
    return TomlNode(std::make_shared<Position>(Position{parsed, &parsed->tree}));
}

void TomlNode::allow_keys(const std::vector<std::string_view>& keys, const std::vector<std::string>& also) const {
    std::set<std::string> seen;
    for (const auto& [key, value] : Position::table_of(*this)) {
        const std::string plain = text::plain_name(key.str());
        if (std::ranges::count(keys, plain) + std::ranges::count(also, plain) == 0)
            Position::within(*this, value, plain)
                .refuse(say("toml.unknown_key", "unknown key {} in {}, which takes {}", text::quote(key.str()), name(),
                            text::either_of(keys)));
        if (!seen.insert(plain).second)
            Position::within(*this, value, plain)
                .refuse(say("toml.two_spellings", "'{}' is given in two spellings", plain));
    }
}

TomlNode TomlNode::operator[](std::string_view key) const {
    if (auto child = find(key))
        return *std::move(child);
    // The table's line, and the path that the key would have.
    Position::within(*this, *position_->node, std::string(key))
        .refuse(say("toml.needs_key", "{} needs the key '{}'", name(), key), Mistake::Kind::absent);
}

std::optional<TomlNode> TomlNode::find(std::string_view key) const {
    for (const auto& [spelt, child] : Position::table_of(*this))
        if (spelt.length() >= key.size() && text::same_name(spelt.str(), key))
            return Position::within(*this, child, std::string(key));
    return std::nullopt;
}

std::optional<TomlNode> TomlNode::find_around(std::string_view path) const {
    for (auto outer = position_; outer; outer = outer->parent) {
        std::optional<TomlNode> found = TomlNode(outer);
        for (const std::string_view key : text::split(path, '.'))
            found = found && found->position_->node->is_table() ? found->find(key) : std::nullopt;
        if (found)
            return found;
    }
    return std::nullopt;
}

std::vector<TomlNode> TomlNode::items() const {
    const toml::array* array = position_->node->as_array();
    if (!array)
        refuse(say("toml.not_a_list", "{} must be a list", name()));
    // Entries are compared with each other, for names that come twice.
    constexpr std::size_t most_entries = 1000;
    if (array->size() > most_entries)
        refuse(say("toml.too_many_entries", "{} has more than the limit of {} entries", name(), most_entries));
    std::vector<TomlNode> children;
    for (const toml::node& child : *array)
        children.push_back(Position::within(*this, child, std::to_string(children.size())));
    return children;
}

std::vector<TomlNode> TomlNode::items(std::string_view key) const {
    const auto child = find(key);
    return child ? child->items() : std::vector<TomlNode>{};
}

std::string TomlNode::text() const {
    const auto* value = position_->node->as_string();
    if (!value)
        refuse(say("toml.not_text", "{} must be text in quotes", name()));
    const std::string_view content = text::trimmed(value->get());
    if (content.empty())
        refuse(say("toml.is_blank", "{} is blank", name()), Mistake::Kind::absent);
    return std::string(content);
}

Message TomlNode::words() const {
    std::string english = text();
    const auto chinese = TomlNode(position_->parent).find(chinese_key(position_->step));
    return recipe_words(std::move(english), chinese ? chinese->text() : "");
}

double TomlNode::number() const {
    const auto value = position_->node->is_number() ? position_->node->value<double>() : std::nullopt;
    if (!value || !std::isfinite(*value))
        refuse(say("toml.not_a_number", "{} must be a finite number, without quotes", name()),
               Mistake::Kind::not_a_number);
    return *value;
}

double TomlNode::positive(double most) const {
    const double value = number();
    if (value <= 0 || value > most)
        refuse(say("toml.not_positive", "{} is {}, but must be above 0 and at most {}", name(), value, most));
    return value;
}

int TomlNode::integer(int least, int most) const {
    const auto* value = position_->node->as_integer();
    if (!value || value->get() < least || value->get() > most)
        refuse(say("toml.not_whole", "{} must be a whole number from {} to {}", name(), least, most));
    return static_cast<int>(value->get());
}

bool TomlNode::boolean() const {
    const auto* value = position_->node->as_boolean();
    if (!value)
        refuse(say("toml.not_a_flag", "{} must be true or false", name()));
    return value->get();
}

std::vector<std::uint8_t> TomlNode::bytes() const {
    std::vector<std::uint8_t> values;
    for (const TomlNode& item : items())
        values.push_back(static_cast<std::uint8_t>(item.integer(0, 0xFF)));
    if (values.empty())
        refuse(say("toml.no_bytes", "the list of bytes is empty"));
    return values;
}

std::size_t TomlNode::choice_among(std::span<const std::string_view> names) const {
    const std::string given = text();
    const auto found = std::ranges::find_if(names, [&](std::string_view each) { return text::same_name(each, given); });
    if (found == names.end())
        refuse(say("name.not_one_of", "{}: {} is not one of {}", name(), text::quote(given), text::either_of(names)));
    return static_cast<std::size_t>(found - names.begin());
}

Message TomlNode::name() const {
    const Position* keyed = position_.get();
    while (keyed->parent && keyed->parent->node->is_array())
        keyed = keyed->parent.get();
    return keyed->parent ? as_is("'" + keyed->step + "'") : say("toml.the_file", "the file");
}

void TomlNode::refuse(const Message& cause, Mistake::Kind kind) const {
    throw MistakeError(position_->file->name, position_->node->source().begin.line, {position_->path(), cause, kind});
}

}  // namespace lcmqa::recipes
