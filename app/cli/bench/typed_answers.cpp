#include "app/cli/bench/typed_answers.hpp"

#include "app/station/lots/rulings.hpp"
#include "text/identifier.hpp"
#include "text/quantity.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::cli {
namespace {

std::vector<std::string_view> words_of(std::string_view line) {
    std::vector<std::string_view> words = text::split(line, ' ');
    std::erase(words, "");
    return words;
}

int whole_number(std::string_view word, long long least, long long most) {
    const auto number = text::parse_integer(word);
    if (!number || *number < least || *number > most)
        throw text::InputError(
            as_is(fmt::format("{} is not a whole number from {} to {}.", text::quote(word), least, most)));
    return static_cast<int>(*number);
}

/// A unit may follow each number, with or without a space, and an x may stand between two.
std::vector<double> lengths_in(std::span<const std::string_view> words, std::size_t count) {
    std::string line = text::joined(std::vector<std::string>(words.begin(), words.end()), " ");
    for (const std::string_view times : {"×", "x", "X", "*"})
        for (auto at = line.find(times); at != std::string::npos; at = line.find(times))
            line.replace(at, times.size(), " ");
    std::vector<std::string> quantities;
    for (const std::string_view word : words_of(line)) {
        if (!quantities.empty() && text::is_unit(word))
            quantities.back() += word;
        else
            quantities.emplace_back(word);
    }
    if (quantities.size() != count)
        throw text::InputError(as_is(fmt::format("It needs {} numbers.", count)));

    std::vector<double> lengths;
    std::ranges::transform(quantities, std::back_inserter(lengths), text::read_millimetres);
    const auto is_bare = [](const std::string& each) { return text::unit_in(each).empty(); };
    const auto is_in_mm = [&](const std::string& each) {
        return is_bare(each) || text::same_name(text::unit_in(each), "mm");
    };
    if (std::ranges::any_of(quantities, is_bare) && !std::ranges::all_of(quantities, is_in_mm))
        throw text::InputError(as_is("Give each number its unit, or give all of them in millimetres."));
    return lengths;
}

}  // namespace

bool read_yes_or_no(std::string_view line) {
    for (const auto& [word, answer] :
         {std::pair("y", true), {"yes", true}, {"是", true}, {"n", false}, {"no", false}, {"否", false}})
        if (text::same_name(line, word))
            return answer;
    throw text::InputError(as_is("It needs a yes or a no."));
}

int read_count(std::string_view line) {
    return whole_number(line, 0, 1000);
}

inspection::Defect read_mark(std::string_view line, const recipes::Module& module) {
    const std::vector<std::string_view> words = words_of(line);
    inspection::Defect defect{text::parse_name<recipes::DefectKind>(words.empty() ? "" : words.front(), "The kind")};
    if (!is_dot(defect.kind)) {
        const std::vector<double> mm = lengths_in(std::span(words).subspan(1), 4);
        defect.centre = {mm[0], mm[1]};
        defect.size = {mm[2], mm[3]};
    } else if (words.size() == (module.panel.is_tft() ? 4 : 3)) {
        defect.row = whole_number(words[1], 0, module.panel.rows - 1);
        defect.col = whole_number(words[2], 0, module.panel.columns - 1);
        defect.channel = text::from_name<recipes::Channel>(words.back());
    }
    return station::checked_mark(defect, module);
}

inspection::GlassChip read_chip(std::string_view line) {
    std::vector<std::string_view> words = words_of(line);
    const bool on_long_side = std::erase_if(words, [](auto word) { return text::same_name(word, "short"); }) == 0;
    std::erase_if(words, [](auto word) { return text::same_name(word, "long"); });
    const std::vector<double> mm = lengths_in(words, 3);
    if (std::ranges::any_of(mm, [](double each) { return each <= 0 || each >= 1000; }))
        throw text::InputError(as_is("Each size of a chip must be above 0, and in millimetres."));
    return {mm[0], mm[1], mm[2], on_long_side};
}

std::set<std::size_t> read_items(std::string_view line, std::span<const recipes::ChecklistItem> items) {
    const auto named = [&](std::string_view name) {
        const recipes::ChecklistItem* item = find_named(items, name);
        return item ? item - items.data() : std::ssize(items);
    };
    if (text::same_name(line, "none"))
        return {};
    if (named(line) < std::ssize(items))
        return {static_cast<std::size_t>(named(line))};
    std::set<std::size_t> chosen;
    for (const std::string_view part : text::split(line, ',')) {
        if (named(part) < std::ssize(items)) {
            chosen.insert(named(part));
            continue;
        }
        for (const std::string_view word : words_of(part)) {
            if (!text::parse_integer(word))
                throw text::InputError(
                    as_is(fmt::format("The checklist has no item {}.", text::quote(text::trimmed(part)))));
            chosen.insert(whole_number(word, 1, std::ssize(items)) - 1);
        }
    }
    if (chosen.empty())
        throw text::InputError(as_is("It names no item."));
    return chosen;
}

}  // namespace lcmqa::cli
