#include "app/cli/inspect/defect_list.hpp"

#include "app/cli/plain.hpp"
#include "recipes/on_glass.hpp"
#include "text/files.hpp"
#include "text/identifier.hpp"
#include "text/json_file.hpp"
#include "text/quantity.hpp"
#include "text/spreadsheet.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <map>

namespace lcmqa::cli {
namespace {

using inspection::Defect;
using recipes::DefectKind;
using text::InputError;

constexpr std::size_t largest_file = 64 * text::mebibyte;
/// Far beyond any panel, so a larger figure is in another unit.
constexpr double largest_mm = 2000;

enum class Field { kind, x_mm, y_mm, length_mm, width_mm, row, col, channel, unproven };
constexpr auto enum_names(Field) {
    return text::names("kind", "x_mm", "y_mm", "length_mm", "width_mm", "row", "col", "channel", "unproven");
}

/// As JSON has it, then as a spreadsheet does.
enum class Truth { false_word, true_word, no, yes, zero, one };
constexpr auto enum_names(Truth) {
    return text::names("false", "true", "no", "yes", "0", "1");
}

bool is_length(Field field) {
    return text::name_of(field).ends_with("_mm");
}

/// What a key or a column's title stands for.
struct FieldName {
    std::optional<Field> field;
    /// Of a length that is written without one.
    std::string unit;
    /// The field that an unknown name may be a mistake for.
    std::optional<Field> resembles;
    /// One of the further fields that `inspect` and `photo` write.
    bool is_ours = false;
};

FieldName field_named(std::string_view written) {
    const std::string name = text::plain_name(text::cleaned(written));
    if (const auto field = text::from_name<Field>(name))
        return {field, is_length(*field) ? "mm" : ""};
    for (const std::string_view ours : {"diameter_mm", "length_uncertainty_mm", "width_uncertainty_mm", "box_px",
                                        "seen_in", "contrast", "semu", "note"})
        if (name == ours)
            return {.is_ours = true};
    const text::ColumnTitle title = text::read_title(written);
    const auto length = text::from_name<Field>(title.name + "_mm");
    if (length && text::is_unit(title.unit))
        return {length, title.unit};
    for (const Field field : text::all_of<Field>()) {
        const std::string_view known = text::name_of(field);
        const std::string_view stem = known.substr(0, known.find('_'));
        if (field == length || (name.size() > 2 && text::is_within_one_edit(name, known)) ||
            name.starts_with(std::string(stem) + "_") || (field == Field::col && name == "column"))
            return {.resembles = field};
    }
    return {};
}

/// One defect as the file spells it.
class Entry {
public:
    explicit Entry(std::string place) : place_(std::move(place)) {}

    void set(std::string_view written, const FieldName& name, std::string_view value) {
        if (name.resembles)
            lookalikes_[*name.resembles] = written;
        if (!name.field)
            return;
        if (has(*name.field))
            refuse(fmt::format("{} is given twice", text::name_of(*name.field)));
        values_.at(static_cast<std::size_t>(*name.field)) = text::cleaned(value);
        units_.at(static_cast<std::size_t>(*name.field)) = name.unit;
    }

    const std::string& place() const { return place_; }

    bool has(Field field) const { return !values_.at(static_cast<std::size_t>(field)).empty(); }

    template <typename Enum>
    Enum choice(Field field) const {
        return text::parse_name<Enum>(value(field), fmt::format("{}: {}", place_, text::name_of(field)));
    }

    double position_mm(Field field) const {
        const double mm = number(field);
        if (std::abs(mm) > largest_mm)
            refuse_value(field, fmt::format("is beyond {} mm", largest_mm));
        return mm;
    }

    double size_mm(Field field) const {
        const double mm = position_mm(field);
        if (mm <= 0)
            refuse_value(field, "is not above zero");
        return mm;
    }

    int index(Field field, int count) const {
        const double index = number(field);
        if (index < 0 || index >= count || index != std::floor(index))
            refuse_value(field, fmt::format("is not a whole number from 0 to {}, as this panel has them", count - 1));
        return static_cast<int>(index);
    }

    [[noreturn]] void refuse(const std::string& cause) const { throw InputError(as_is(place_ + ": " + cause)); }

private:
    const std::string& value(Field field) const {
        if (!has(field) && lookalikes_.contains(field))
            refuse(fmt::format("{0} is missing. If {1} is meant for it, rename that to {0}.", text::name_of(field),
                               text::quote(lookalikes_.at(field))));
        if (!has(field))
            refuse(fmt::format("{} is missing", text::name_of(field)));
        return values_.at(static_cast<std::size_t>(field));
    }

    double number(Field field) const {
        std::string typed = value(field);
        try {
            if (!is_length(field))
                return text::read_number(typed);
            if (const std::string& unit = units_.at(static_cast<std::size_t>(field));
                unit != "mm" && text::unit_in(typed).empty())
                typed += " " + unit;
            // No figure in millimetres reaches the thousands, so there a comma can only be a decimal one.
            if (const std::string unit = text::unit_in(typed); unit.empty() || unit == "mm")
                std::ranges::replace(typed, ',', '.');
            return text::read_millimetres(typed);
        } catch (const InputError& error) {
            refuse(fmt::format("{} {}", text::name_of(field), error.what()));
        }
    }

    [[noreturn]] void refuse_value(Field field, const std::string& cause) const {
        refuse(fmt::format("{} {} {}", text::name_of(field), text::quote(value(field)), cause));
    }

    std::string place_;
    std::array<std::string, enum_names(Field{}).size()> values_;
    std::array<std::string, enum_names(Field{}).size()> units_;
    std::map<Field, std::string> lookalikes_;
};

Defect to_defect(const Entry& entry, const recipes::Panel& panel) {
    Defect defect{.kind = entry.choice<DefectKind>(Field::kind)};
    if (!can_occur(defect.kind, panel.type))
        entry.refuse(fmt::format("a {} panel cannot have a {}. Check the kind and the recipe.",
                                 panel.is_tft() ? "TFT" : "monochrome", text::name_of(defect.kind)));
    const bool is_mark = is_sized(defect.kind);
    if (is_mark || entry.has(Field::x_mm) || entry.has(Field::y_mm))
        defect.centre = {entry.position_mm(Field::x_mm), entry.position_mm(Field::y_mm)};
    // A spreadsheet may hold 0 in the size cells of a defect that has no size.
    const auto is_given = [&](Field field) { return entry.has(field) && entry.position_mm(field) != 0; };
    if (is_mark || is_given(Field::length_mm) || is_given(Field::width_mm))
        defect.size = {entry.size_mm(Field::length_mm), entry.size_mm(Field::width_mm)};

    if (is_dot(defect.kind) || entry.has(Field::row))
        defect.row = entry.index(Field::row, panel.rows);
    if (is_dot(defect.kind) || entry.has(Field::col))
        defect.col = entry.index(Field::col, panel.columns);
    if (defect.kind == DefectKind::bright_dot || defect.kind == DefectKind::dark_dot ||
        (panel.is_tft() && entry.has(Field::channel)))
        defect.channel = entry.choice<recipes::Channel>(Field::channel);
    if (defect.kind == DefectKind::missing_line && defect.row.has_value() == defect.col.has_value())
        entry.refuse("a missing_line has either a row or a col");
    if (entry.has(Field::unproven)) {
        const auto truth = entry.choice<Truth>(Field::unproven);
        defect.is_unproven = truth == Truth::true_word || truth == Truth::yes || truth == Truth::one;
    }
    return defect;
}

struct ListedDefect {
    Defect defect;
    std::string place;
    /// Its position was measured by `inspect`, so it is no typing mistake.
    bool is_from_capture = false;
};

ListedDefect to_listed(const Entry& entry, const recipes::Panel& panel, text::Warnings& doubts) {
    if (!panel.is_tft() && entry.has(Field::channel))
        doubts.push_back(as_is(entry.place() + ": channel is not used, since the panel is monochrome."));
    return {to_defect(entry, panel), entry.place()};
}

const nlohmann::json& list_in(const nlohmann::json& document, const std::string& file) {
    const nlohmann::json* list = nullptr;
    if (document.is_object())
        for (const auto& member : document.items())
            if (text::same_name(member.key(), "defects")) {
                if (list)
                    throw InputError(as_is(file + ": \"defects\" is given twice"));
                list = &member.value();
            }
    if (!list || !list->is_array())
        throw InputError(as_is(file + ": a defect list has the form {\"defects\": [...]}"));
    // Such an answer lists no defects because none could be looked for.
    if (document.contains("verdict") && document["verdict"] == "error")
        throw InputError(
            as_is(file + ": this is the answer of a test that ended in an error, so its list is not whole"));

    if (list->size() > text::most_rows)
        throw InputError(plain("{}: there are more than the limit of {} defects", file, text::most_rows));
    return *list;
}

void warn_of_keys(const nlohmann::json& document, const std::map<std::string, FieldName>& names,
                  const std::string& file, text::Warnings* warnings) {
    text::Warnings unused;
    for (const auto& [key, name] : names)
        if (name.resembles)
            unused.push_back(plain("{}: the field {} is not used. If it is meant for {}, rename it.", file,
                                   text::quote(key), text::name_of(*name.resembles)));
        else if (!name.field && !name.is_ours)
            unused.push_back(plain("{}: the field {} is not used.", file, text::quote(key)));
    const bool is_our_answer = document.contains("verdict") && document.contains("broken_rules");
    for (const auto& member : document.items())
        if (!is_our_answer && !text::same_name(member.key(), "defects"))
            unused.push_back(plain("{}: the field {} is not used.", file, text::quote(member.key())));
    text::warn_of_many(warnings, unused);
}

std::vector<ListedDefect> read_json(const std::string& content, const std::string& file, const recipes::Panel& panel,
                                    text::Warnings* warnings) {
    const nlohmann::json document = text::parse_json(content, file);
    std::vector<ListedDefect> defects;
    std::map<std::string, FieldName> names;
    text::Warnings doubts;
    for (const nlohmann::json& item : list_in(document, file)) {
        Entry entry(fmt::format("{}: defect {}", file, defects.size() + 1));
        if (!item.is_object())
            entry.refuse("a defect has the form {\"kind\": ...}");
        for (const auto& [key, value] : item.items()) {
            if (value.is_null())
                continue;
            if (!names.contains(key))
                names[key] = field_named(key);
            entry.set(key, names[key], value.is_string() ? value.get<std::string>() : value.dump());
        }
        defects.push_back(to_listed(entry, panel, doubts));
        defects.back().is_from_capture = item.contains("seen_in");
    }
    warn_of_keys(document, names, file, warnings);
    text::warn_of_many(warnings, doubts);
    return defects;
}

std::vector<FieldName> columns_of(const text::Table& table) {
    std::vector<FieldName> names;
    for (const std::string& title : table.header().cells) {
        const FieldName name = title.empty() ? FieldName{} : field_named(title);
        if (name.field && std::ranges::count(names, name.field, &FieldName::field) > 0)
            table.refuse(table.header().line, plain("{} is given twice", text::name_of(*name.field)));
        names.push_back(name);
    }
    return names;
}

std::vector<ListedDefect> read_csv(const std::string& content, const std::string& file, const recipes::Panel& panel,
                                   text::Warnings* warnings) {
    const auto is_kind = [](const std::string& cell) { return text::same_name(text::cleaned(cell), "kind"); };
    auto table = text::Table::find(
        content, [&](const auto& cells) { return std::ranges::any_of(cells, is_kind); }, file);
    if (!table)
        throw InputError(as_is(file + ": no header row has a column named 'kind'"));
    // A line controller may read only the exit code, so a warning would not do for a defect that is left out.
    for (const text::SpreadsheetRow& row : table->above())
        if (std::ranges::any_of(row.cells,
                                [](const auto& cell) { return text::from_name<DefectKind>(cell).has_value(); }))
            table->refuse(row.line, as_is("this defect is above the header. Move it below the header."));
    const std::vector<FieldName> names = columns_of(*table);
    std::vector<ListedDefect> defects;
    text::Warnings doubts;
    while (const auto row = table->next_row()) {
        Entry entry(fmt::format("{}:{}", file, row->line));
        for (std::size_t i = 0; i < row->cells.size(); ++i)
            entry.set(table->header().cells[i], names[i], row->cells[i]);
        defects.push_back(to_listed(entry, panel, doubts));
    }
    std::vector<std::size_t> used;
    for (std::size_t i = 0; i < names.size(); ++i)
        if (names[i].field || names[i].is_ours)
            used.push_back(i);
    table->warn_of_unused(used, warnings);
    text::warn_of_many(warnings, doubts);
    return defects;
}

std::vector<ListedDefect> read_listed(const std::filesystem::path& file, const recipes::Panel& panel,
                                      text::Warnings* warnings) {
    const std::string content = text::read_text(file, largest_file);
    const std::string_view start = text::trimmed(content);
    if (start.empty())
        throw InputError(as_is(file.string() + ": the file is empty. A unit without defects is {\"defects\": []}."));
    const bool is_json = start.starts_with('{') || text::same_name(file.extension().string(), ".json");
    return (is_json ? read_json : read_csv)(content, file.string(), panel, warnings);
}

void check_position(const ListedDefect& listed, const recipes::Module& module, text::Warnings& outside) {
    const Defect& defect = listed.defect;
    if (listed.is_from_capture || !defect.centre || module.panel.viewing_area().contains(*defect.centre))
        return;
    const std::string mark = fmt::format("{}: the {} at x {:g}, y {:g} mm", listed.place, text::name_of(defect.kind),
                                         defect.centre->x, defect.centre->y);
    const bool is_ignored = is_sized(defect.kind) || defect.kind == DefectKind::mura;
    if (!is_on_glass(module, *defect.centre))
        outside.push_back(
            as_is(mark + (is_ignored ? " is off the glass, and is not counted." : " is off the glass.") +
                  " Check its position, which is in millimetres from the top-left corner of the active area."));
    else if (is_ignored)
        outside.push_back(as_is(mark + " is outside the viewing area, and is not counted."));
}

}  // namespace

std::vector<Defect> read_defect_list(const std::filesystem::path& file, const recipes::Panel& panel,
                                     text::Warnings* warnings) {
    std::vector<Defect> defects;
    for (ListedDefect& listed : read_listed(file, panel, warnings))
        defects.push_back(std::move(listed.defect));
    return defects;
}

std::vector<Defect> read_defects_to_judge(const std::filesystem::path& file, const recipes::Module& module,
                                          text::Warnings& warnings) {
    std::vector<Defect> defects;
    text::Warnings outside;
    for (ListedDefect& listed : read_listed(file, module.panel, &warnings)) {
        check_position(listed, module, outside);
        defects.push_back(std::move(listed.defect));
    }
    text::warn_of_many(&warnings, outside);
    return defects;
}

}  // namespace lcmqa::cli
