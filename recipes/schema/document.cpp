#include "recipes/schema/document.hpp"

#include "recipes/schema/parse_toml.hpp"
#include "recipes/schema/toml_node.hpp"
#include "text/strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <sstream>

namespace lcmqa::recipes {
namespace {

using Kind = Document::Kind;

std::pair<std::string_view, std::string_view> first_and_rest(std::string_view path) {
    const std::size_t dot = path.find('.');
    return {path.substr(0, dot), dot == std::string_view::npos ? std::string_view() : path.substr(dot + 1)};
}

/// Beyond the children if there is no such child.
std::size_t child_at(const Document& parent, std::string_view name) {
    if (parent.kind == Kind::list)
        return static_cast<std::size_t>(text::parse_integer(name).value_or(-1));
    return std::ranges::find(parent.children, name, &Document::key) - parent.children.begin();
}

Document document_of(const toml::node& node, const std::string& file) {
    Document document;
    if (const toml::table* table = node.as_table()) {
        std::map<std::pair<unsigned, unsigned>, Document> in_order;
        for (const auto& [key, child] : *table)
            (in_order[{key.source().begin.line, key.source().begin.column}] = document_of(child, file)).key =
                text::plain_name(key.str());
        for (auto& placed : in_order)
            document.children.push_back(std::move(placed.second));
    } else if (const toml::array* list = node.as_array()) {
        document.kind = Kind::list;
        for (const toml::node& child : *list)
            document.children.push_back(document_of(child, file));
    } else if (node.is_string()) {
        document = Document::of_text(node.as_string()->get());
    } else if (node.is_boolean()) {
        document = Document::of_flag(node.as_boolean()->get());
    } else if (const auto number = node.value<double>()) {
        document = Document::of_number(*number);
    } else {
        throw MistakeError(file, node.source().begin.line,
                           {.cause = say("toml.odd_value", "no key takes such a value")});
    }
    return document;
}

bool is_list_of_tables(const Document& value) {
    return value.kind == Kind::list && !value.children.empty() && value.children.front().kind == Kind::table;
}

std::string line_for(const Document& value) {
    if (!is_list_of_tables(value))
        return value.key + " = " + inline_toml(value) + "\n";
    std::string lines = value.key + " = [\n";
    for (const Document& item : value.children)
        lines += "    " + inline_toml(item) + ",\n";
    return lines + "]\n";
}

}  // namespace

const Document* Document::find(std::string_view path) const {
    if (path.empty())
        return this;
    const auto [name, rest] = first_and_rest(path);
    const std::size_t position = child_at(*this, name);
    return position < children.size() ? children[position].find(rest) : nullptr;
}

std::string Document::text_at(std::string_view path) const {
    const Document* found = find(path);
    return found ? found->text : "";
}

void Document::set(std::string_view path, Document value) {
    if (path.empty()) {
        value.key = key;
        *this = std::move(value);
        return;
    }
    const auto [name, rest] = first_and_rest(path);
    const Kind needed = text::parse_integer(name) ? Kind::list : Kind::table;
    if (kind != needed)
        *this = {needed, key};
    const std::size_t position = child_at(*this, name);
    while (position >= children.size())
        children.push_back(kind == Kind::list ? of_number(0) : Document{Kind::table, std::string(name)});
    children[position].set(rest, std::move(value));
}

void Document::remove(std::string_view path) {
    const auto [name, rest] = first_and_rest(path);
    const std::size_t position = child_at(*this, name);
    if (position >= children.size())
        return;
    Document& child = children[position];
    if (!rest.empty())
        child.remove(rest);
    if (rest.empty() ||
        (kind == Kind::table && child.children.empty() && (child.kind == Kind::table || child.kind == Kind::list)))
        children.erase(children.begin() + static_cast<std::ptrdiff_t>(position));
}

void Document::insert(std::string_view list, std::size_t position, Document item) {
    Document items = find(list) ? *find(list) : Document{Kind::list};
    item.key.clear();
    items.children.insert(items.children.begin() +
                              static_cast<std::ptrdiff_t>(std::min(position, items.children.size())),
                          std::move(item));
    set(list, std::move(items));
}

Document parse_document(const SourceFile& file) {
    return document_of(parse_toml(file), file.name);
}

std::string inline_toml(const Document& value) {
    if (value.kind == Kind::flag)
        return value.number != 0 ? "true" : "false";
    if (value.kind == Kind::number)
        return fmt::format("{}", value.number);
    if (value.kind == Kind::text) {
        std::ostringstream escaped;
        escaped << toml::toml_formatter(toml::value(value.text), toml::format_flags::allow_unicode_strings);
        return escaped.str();
    }
    std::vector<std::string> parts;
    for (const Document& child : value.children)
        parts.push_back((value.kind == Kind::table ? child.key + " = " : "") + inline_toml(child));
    const std::string inside = text::joined(parts, ", ");
    return value.kind == Kind::table ? "{ " + inside + " }" : "[" + inside + "]";
}

std::string write_document(const Document& document) {
    std::string toml;
    const auto add_section = [&](const std::string& heading, const Document& table) {
        toml += "\n" + heading + "\n";
        for (const Document& child : table.children)
            toml += line_for(child);
    };
    for (const Document& child : document.children)
        if (child.kind != Kind::table && !is_list_of_tables(child))
            toml += line_for(child);
    for (const Document& child : document.children) {
        if (child.kind == Kind::table)
            add_section("[" + child.key + "]", child);
        for (std::size_t i = 0; is_list_of_tables(child) && i < child.children.size(); ++i)
            add_section("[[" + child.key + "]]", child.children[i]);
    }
    return toml;
}

std::string path_join(const std::string& path, const std::string& key) {
    return path.empty() || key.empty() ? path + key : path + "." + key;
}

std::string outer_path(const std::string& path) {
    return path.substr(0, path.find('.') == std::string::npos ? 0 : path.rfind('.'));
}

bool lies_in(const std::string& path, const std::string& outer) {
    return outer.empty() || path == outer || path.starts_with(outer + ".");
}

RuleHeading heading_of(const Document& entry) {
    RuleHeading heading{as_is(text::trimmed(entry.text_at("name")))};
    if (const Document* former = entry.find("former_names"))
        for (const Document& name : former->children)
            heading.former_names.push_back(name.text);
    heading.id = entry.find("id") ? entry.text_at("id") : heading.id_without_key();
    return heading;
}

}  // namespace lcmqa::recipes
