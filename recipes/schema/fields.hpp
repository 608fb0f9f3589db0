#pragma once

#include "recipes/panel.hpp"
#include "recipes/schema/key.hpp"
#include "recipes/schema/toml_node.hpp"

#include <functional>
#include <memory>

// A field table defines a table of a recipe or a bench file, for the reader, the editor and the reference page alike.
// It is a function of the struct that it fills, with a row for each key:
//
//     Fields meter_fields(Meter& it) {
//         return {field("shunt_ohm", it.shunt_ohm, say(...)).in("Ω").positive(),
//                 field("percent", it.percent, say(...)).within(0.01, 10).optional(),
//                 rule([&](const TomlNode& table) { /* a check that spans keys */ })};
//     }
//
// The member gives the key's type and its default. A vector is a list. A bool or a std::optional may be left out.
// Rows are read in order, so each may use what those above it have filled.

namespace lcmqa::recipes {

/// One row. Its methods return it, so that they chain.
class Field {
public:
    using Action = std::function<void(const TomlNode&)>;

    /// `read` is given the key's value, or each item of a list.
    Field(std::string name, Key::Type type, Message label, std::function<void(const TomlNode&, const Key&)> read);

    Field& help(Message words);
    Field& in(std::string unit);
    Field& within(double least, double most);
    /// The default keeps conversions to integer units exact.
    Field& positive(double most = 1e9);
    /// Without the key, the member keeps its value.
    Field& optional();
    Field& required();
    Field& list();
    Field& as(Key::Type type);
    Field& shown(Key::Layout layout);
    /// The default, where the row has no member to take it from.
    Field& usually(std::optional<Document> value);
    Field& suggested(Document value);
    Field& offering(std::function<std::vector<Choice>()> choices);
    /// The value names an entry of that list.
    Field& naming(std::string list);
    /// Takes only these of the enum's values.
    template <text::NamedEnum Enum>
    Field& among(std::vector<Enum> values);
    /// Takes the key only while another has one of these values.
    Field& when(std::string key, std::vector<std::string> values);
    /// Runs after the value, or each item, has been read.
    Field& then(Action check);
    /// Passes over the items of a list for which this is false.
    Field& only(std::function<bool(const TomlNode&)> takes);
    /// Makes it a table with these keys.
    Field& holding(std::function<std::vector<Key>()> keys);

    const Key& key() const { return key_; }
    /// With its choices and inner keys, which a reader does not need.
    Key described() const;
    bool applies_in(const TomlNode& table) const;
    void read_from(const TomlNode& table) const;

private:
    Key key_;
    std::function<void(const TomlNode&, const Key&)> read_;
    std::function<bool(const TomlNode&)> takes_;
    std::function<std::vector<Choice>()> choices_;
    std::function<std::vector<Key>()> keys_;
};

/// Rows, and groups of rows, in order.
struct Fields {
    Fields() = default;
    Fields(Field row);
    Fields(std::initializer_list<Fields> groups);

    Fields& add(const Fields& more);
    Fields& when(const std::string& key, const std::vector<std::string>& values);

    /// Shared, since a list in braces can only be copied from.
    std::vector<std::shared_ptr<Field>> rows;
};

/// Refuses any key that no row takes.
void read_fields(const TomlNode& table, const Fields& fields);
std::vector<Key> keys_of(const Fields& fields);

/// The spellings of enum values, for `when`.
template <text::NamedEnum... Enums>
std::vector<std::string> spelt(Enums... values) {
    return {std::string(text::name_of(values))...};
}

/// Each under its `label_of`, or else its spelling.
template <typename Enums>
std::vector<Choice> choices_among(const Enums& values) {
    std::vector<Choice> choices;
    for (const auto value : values) {
        Choice& choice = choices.emplace_back(
            Choice{as_is(text::name_of(value)), Document::of_text(std::string(text::name_of(value)))});
        if constexpr (requires { label_of(value); })
            choice.label = label_of(value);
    }
    return choices;
}

template <text::NamedEnum Enum>
Field& Field::among(std::vector<Enum> values) {
    return offering([values] { return choices_among(values); }).then([values](const TomlNode& node) {
        std::vector<std::string_view> names;
        names.reserve(values.size());
        for (const Enum value : values)
            names.push_back(text::name_of(value));
        node.choice_among(names);
    });
}

SizeMm read_size(const TomlNode& node);

namespace detail {

/// The type of a member's value, or of each of its values.
template <typename Member>
struct Holder {
    using Value = Member;
    static void put(Member& member, Value value) { member = std::move(value); }
    static Value start(const Member& member) { return member; }
    static void mark(Field& /*row*/) {}
};
template <typename Item>
struct Holder<std::optional<Item>> {
    using Value = Item;
    static void put(std::optional<Item>& member, Value value) { member = std::move(value); }
    static Value start(const std::optional<Item>& /*member*/) { return {}; }
    static void mark(Field& row) { row.optional(); }
};
template <typename Item>
requires(!std::same_as<Item, std::uint8_t>) struct Holder<std::vector<Item>> {
    using Value = Item;
    static void put(std::vector<Item>& member, Value value) { member.push_back(std::move(value)); }
    static Value start(const std::vector<Item>& /*member*/) { return {}; }
    static void mark(Field& row) { row.list(); }
};

double read_number(const TomlNode& node, const Key& key);

Interval read_range(const TomlNode& node, const Key& key);

template <typename Value>
Value read_value(const TomlNode& node, const Key& key) {
    if constexpr (std::same_as<Value, std::string>)
        return node.text();
    else if constexpr (std::same_as<Value, Message>)
        return node.words();
    else if constexpr (std::same_as<Value, bool>)
        return node.boolean();
    else if constexpr (std::same_as<Value, SizeMm>)
        return read_size(node);
    else if constexpr (std::same_as<Value, Interval>)
        return read_range(node, key);
    else if constexpr (std::same_as<Value, std::vector<std::uint8_t>>)
        return node.bytes();
    else if constexpr (text::NamedEnum<Value>)
        return node.choice<Value>();
    else
        return static_cast<Value>(read_number(node, key));
}

template <typename Value>
constexpr Key::Type type_of() {
    using enum Key::Type;
    if constexpr (std::same_as<Value, std::string> || std::same_as<Value, Message>)
        return std::same_as<Value, Message> ? words : text;
    else if constexpr (std::same_as<Value, bool>)
        return flag;
    else if constexpr (std::same_as<Value, SizeMm> || std::same_as<Value, Interval>)
        return std::same_as<Value, SizeMm> ? size : range;
    else if constexpr (std::is_enum_v<Value>)
        return choice;
    else if constexpr (std::integral<Value>)
        return std::unsigned_integral<Value> ? hexadecimal : whole;
    else
        return std::floating_point<Value> ? number : bytes;
}

}  // namespace detail

/// A value that no member takes as it stands: `store` is given it.
template <typename Value, typename Store>
Field converted(std::string name, Message label, Store store) {
    Field row(std::move(name), detail::type_of<Value>(), std::move(label),
              [store](const TomlNode& node, const Key& key) { store(detail::read_value<Value>(node, key)); });
    if constexpr (text::NamedEnum<Value>)
        row.offering([] { return choices_among(text::all_of<Value>()); });
    if constexpr (std::same_as<Value, bool>)
        row.optional();
    return row;
}

template <typename Member>
Field field(std::string name, Member& member, Message label) {
    using Holder = detail::Holder<Member>;
    Field row = converted<typename Holder::Value>(std::move(name), std::move(label),
                                                  [&member](auto value) { Holder::put(member, std::move(value)); });
    Holder::mark(row);
    if constexpr (text::NamedEnum<Member>)
        row.usually(Document::of_text(std::string(text::name_of(member))));
    else if constexpr (std::is_arithmetic_v<Member> && !std::same_as<Member, bool>)
        row.usually(member == 0 ? std::nullopt : std::optional(Document::of_number(member)));  // 0 is "not given"
    return row;
}

/// A text in a notation of its own, which `read` takes apart.
Field parsed(std::string name, Message label, Field::Action read);

/// A table whose keys fill members that are at hand.
Field table(std::string name, Message label, Fields fields);

/// A table that fills a struct, a std::optional of one, or a vector of them. An item joins its vector once it is read.
template <typename Member, typename FieldsOf>
Field table(std::string name, Member& member, Message label, FieldsOf fields_of) {
    using Holder = detail::Holder<Member>;
    Field row(std::move(name), Key::Type::table, std::move(label),
              [&member, fields_of](const TomlNode& node, const Key&) {
                  auto value = Holder::start(member);
                  read_fields(node, fields_of(value));
                  Holder::put(member, std::move(value));
              });
    Holder::mark(row);
    return row.holding([&member, fields_of] {
        auto value = Holder::start(member);
        return keys_of(fields_of(value));
    });
}

/// Not a key, but a check or a derivation that spans keys. It is given the table.
Field rule(Field::Action check);

// Rows that many tables have.
Field format_field(int newest);
Field clause_field(Message& clause);
Field assumed_field(Message& assumed);
Fields citation_fields(Citation& citation);
/// Of seven bits, and not a reserved one.
Field i2c_address_field(std::uint8_t& address);
struct StepKind;
Field step_kind_field(const StepKind*& kind);

}  // namespace lcmqa::recipes
