#include "recipes/schema/fields.hpp"

#include <algorithm>
#include <limits>
#include <set>

namespace lcmqa::recipes {

Field::Field(std::string name, Key::Type type, Message label, std::function<void(const TomlNode&, const Key&)> read)
    : key_{std::move(name), type, std::move(label)}, read_(std::move(read)) {}

Field& Field::help(Message words) {
    key_.help = std::move(words);
    return *this;
}

Field& Field::in(std::string unit) {
    key_.unit = std::move(unit);
    return *this;
}

Field& Field::within(double least, double most) {
    key_.range = {least, most};
    return *this;
}

Field& Field::positive(double most) {
    key_.is_positive = true;
    return within(0, most);
}

Field& Field::optional() {
    key_.is_required = false;
    return *this;
}

Field& Field::required() {
    key_.is_required = true;
    return *this;
}

Field& Field::list() {
    key_.is_list = true;
    return *this;
}

Field& Field::as(Key::Type type) {
    key_.type = type;
    return *this;
}

Field& Field::shown(Key::Layout layout) {
    key_.layout = layout;
    return *this;
}

Field& Field::usually(std::optional<Document> value) {
    key_.usual = std::move(value);
    return *this;
}

Field& Field::suggested(Document value) {
    key_.suggestion = std::move(value);
    return *this;
}

Field& Field::offering(std::function<std::vector<Choice>()> choices) {
    choices_ = std::move(choices);
    return as(Key::Type::choice);
}

Field& Field::naming(std::string list) {
    key_.names_from = std::move(list);
    return as(Key::Type::choice);
}

Field& Field::when(std::string key, std::vector<std::string> values) {
    key_.conditions.push_back({std::move(key), std::move(values)});
    return *this;
}

Field& Field::then(Action check) {
    read_ = [read = std::move(read_), check = std::move(check)](const TomlNode& node, const Key& key) {
        read(node, key);
        check(node);
    };
    return *this;
}

Field& Field::only(std::function<bool(const TomlNode&)> takes) {
    takes_ = std::move(takes);
    return *this;
}

Field& Field::holding(std::function<std::vector<Key>()> keys) {
    keys_ = std::move(keys);
    return as(Key::Type::table);
}

Key Field::described() const {
    Key key = key_;
    if (choices_)
        key.choices = choices_();
    if (keys_)
        key.keys = keys_();
    if (key.is_required)
        key.usual.reset();
    return key;
}

bool Field::applies_in(const TomlNode& table) const {
    return std::ranges::all_of(key_.conditions, [&](const Condition& condition) {
        const auto other = table.find_around(condition.key);
        return condition.holds_for(other ? other->text() : "");
    });
}

void Field::read_from(const TomlNode& table) const {
    if (key_.name.empty())
        return read_(table, key_);
    const auto node = key_.is_required ? table[key_.name] : table.find(key_.name);
    if (!node) {
        if (const auto chinese = key_.type == Key::Type::words ? table.find(chinese_key(key_.name)) : std::nullopt)
            chinese->refuse(say("toml.chinese_alone", "the Chinese needs its English in '{}'", key_.name));
        return;
    }
    const std::vector<TomlNode> values = key_.is_list ? node->items() : std::vector{*node};
    if (values.empty() && key_.is_required)
        node->refuse(say("toml.is_empty", "{} is empty", node->name()));
    for (const TomlNode& value : values)
        if (!takes_ || takes_(value))
            read_(value, key_);
}

Fields::Fields(Field row) {
    rows.push_back(std::make_shared<Field>(std::move(row)));
}

Fields::Fields(std::initializer_list<Fields> groups) {
    rows.reserve(2 * groups.size());
    for (const Fields& group : groups)
        add(group);
}

Fields& Fields::add(const Fields& more) {
    rows.insert(rows.end(), more.rows.begin(), more.rows.end());
    return *this;
}

Fields& Fields::when(const std::string& key, const std::vector<std::string>& values) {
    for (const auto& row : rows)
        row->when(key, values);
    return *this;
}

void read_fields(const TomlNode& table, const Fields& fields) {
    // The keys that decide which others there are come first, so that a mistake in one is named as such.
    std::set<std::string_view> deciding{"format"};
    for (const auto& row : fields.rows)
        for (const Condition& condition : row->key().conditions)
            deciding.insert(condition.key);
    std::vector<const Field*> rest;
    std::vector<std::string_view> names;
    std::vector<std::string> chinese;
    for (const auto& row : fields.rows) {
        const Key& key = row->key();
        if (!row->applies_in(table))
            continue;
        if (deciding.contains(key.name))
            row->read_from(table);
        else
            rest.push_back(row.get());
        if (!key.name.empty())
            names.push_back(key.name);
        if (key.type == Key::Type::words)
            chinese.push_back(chinese_key(key.name));
    }
    table.allow_keys(names, chinese);
    for (const Field* row : rest)
        row->read_from(table);
}

std::vector<Key> keys_of(const Fields& fields) {
    std::vector<Key> keys;
    for (const auto& row : fields.rows)
        if (!row->key().name.empty())
            keys.push_back(row->described());
    return keys;
}

double detail::read_number(const TomlNode& node, const Key& key) {
    if (key.type == Key::Type::whole || key.type == Key::Type::hexadecimal) {
        const Interval range = key.range.value_or(Interval{0, key.type == Key::Type::whole ? 1e6 : 0xFF});
        return node.integer(static_cast<int>(range.least), static_cast<int>(range.most));
    }
    if (key.is_positive)
        return node.positive(key.range->most);
    const double value = node.number();
    if (key.range && !key.range->contains(value))
        node.refuse(say("toml.not_within", "{} is {}, but must be from {} to {}", node.name(), value, key.range->least,
                        key.range->most));
    return value;
}

SizeMm read_size(const TomlNode& node) {
    const std::vector<TomlNode> sides = node.items();
    if (sides.size() != 2)
        node.refuse(say("toml.not_a_size", "a size is [width, height]"));
    return {sides[0].positive(), sides[1].positive()};
}

Interval detail::read_range(const TomlNode& node, const Key& key) {
    const std::vector<TomlNode> ends = node.items();
    if (ends.size() != 2 || ends[0].number() > ends[1].number())
        node.refuse(say("toml.not_a_range", "a range is [lowest, highest]"));
    return {read_number(ends[0], key), read_number(ends[1], key)};
}

Field parsed(std::string name, Message label, Field::Action read) {
    return {std::move(name), Key::Type::text, std::move(label),
            [read = std::move(read)](const TomlNode& node, const Key&) { read(node); }};
}

Field table(std::string name, Message label, Fields fields) {
    const auto inner = std::make_shared<const Fields>(std::move(fields));
    return parsed(std::move(name), std::move(label), [inner](const TomlNode& node) { read_fields(node, *inner); })
        .holding([inner] { return keys_of(*inner); });
}

Field rule(Field::Action check) {
    return parsed({}, {}, std::move(check));
}

Field format_field(int newest) {
    return parsed("format", say("key.format", "The file's format"),
                  [newest](const TomlNode& node) {
                      const int version = node.integer(1, std::numeric_limits<int>::max());
                      if (version > newest)
                          node.refuse(say("toml.newer_format",
                                          "format {} is from a newer lcmqa; this one reads up to {}", version, newest));
                  })
        .as(Key::Type::whole)
        .within(1, newest)
        .shown(Key::Layout::hidden);
}

Field clause_field(Message& clause) {
    return field("clause", clause, say("key.clause", "Clause"))
        .help(say("help.clause", "Where the vendor's specification says so"));
}

Field assumed_field(Message& assumed) {
    return field("assumed", assumed, say("key.assumed", "Assumed"))
        .optional()
        .help(say("help.assumed", "If it does not: what you assumed, and why"));
}

Fields citation_fields(Citation& citation) {
    return {clause_field(citation.clause), assumed_field(citation.assumed)};
}

Field i2c_address_field(std::uint8_t& address) {
    return field("address", address, say("key.i2c_address", "I²C address")).within(0x08, 0x77);
}

}  // namespace lcmqa::recipes
