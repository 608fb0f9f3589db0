#include "translations/translator.hpp"

#include "recipes/catalogue.hpp"

#include <fmt/format.h>

namespace lcmqa::translations {
namespace {

/// A translation has a space beside a field, in case that is a number or a pin. Chinese itself needs none, so such a
/// space is dropped between wide characters. An argument's own spaces stay.
class ChineseLine {
public:
    void add_argument(std::string_view words) {
        if (words.empty())
            return;
        if (owes_space_ && !(ends_wide() && is_wide(words)) && !words_.ends_with("。"))
            words_ += ' ';
        owes_space_ = false;
        words_ += words;
    }

    void add_own(std::string_view words) {
        if (words.starts_with(' ')) {
            owes_space_ = true;
            words.remove_prefix(1);
        }
        const bool ends_in_space = words.ends_with(' ');
        add_argument(words.substr(0, words.size() - (ends_in_space ? 1 : 0)));
        owes_space_ |= ends_in_space;
    }

    std::string finished() const { return owes_space_ ? words_ + ' ' : words_; }

private:
    static constexpr std::size_t wide_bytes = 3;

    /// From U+3000 on. Signs such as ≤ lie below.
    static bool is_wide(std::string_view words) {
        const auto lead = static_cast<unsigned char>(words.front());
        return lead >= 0xE3 && lead <= 0xEF;
    }
    bool ends_wide() const {
        return words_.size() >= wide_bytes && is_wide(std::string_view(words_).substr(words_.size() - wide_bytes));
    }

    std::string words_;
    bool owes_space_ = false;
};

std::size_t arguments_taken(const std::vector<Piece>& pieces) {
    std::size_t count = 0;
    for (const Piece& piece : pieces)
        count = std::max(count, piece.argument ? *piece.argument + 1 : 0);
    return count;
}

}  // namespace

Translator::Translator(const std::vector<Entry>& entries) : speaks_chinese_(true) {
    for (const Entry& entry : entries) {
        if (entry.chinese.empty())
            continue;
        if (entry.id.empty()) {
            by_english_[entry.english] = entry.chinese;
            continue;
        }
        // Only whole sentences, since a single word may be somebody's name for a step.
        if (arguments_taken(by_id_[entry.id] = pieces_of(entry.chinese)) == 0 && entry.english.ends_with('.'))
            by_english_.emplace(entry.english, entry.chinese);
    }
}

std::string Translator::operator()(const Message& message) const {
    return speaks_chinese_ ? said(message).value_or("") : message.english();
}

/// Nothing for a part that was stored without its English, so that the whole falls back on its own.
std::optional<std::string> Translator::said(const Message& message) const {
    if (message.id().empty())
        return message.english();
    if (auto chinese = in_chinese(message))
        return chinese;
    return message.empty() ? std::nullopt : std::optional(message.english());
}

std::optional<std::string> Translator::said(const Message::Argument& argument, const std::string& format) const {
    const auto formatted = [&](const auto& value) -> std::optional<std::string> {
        try {
            return fmt::format(fmt::runtime("{" + format + "}"), value);
        } catch (const fmt::format_error&) {
            return std::nullopt;
        }
    };
    return std::visit(
        [&]<typename Value>(const Value& value) {
            if constexpr (std::same_as<Value, Message>) {
                const auto words = said(value);
                return words ? formatted(*words) : std::nullopt;
            } else {
                return formatted(value);
            }
        },
        argument);
}

std::optional<std::string> Translator::in_chinese(const Message& message) const {
    const std::vector<Message::Argument>& arguments = message.arguments();
    const std::string* first = arguments.size() == 1 ? std::get_if<std::string>(arguments.data()) : nullptr;
    if (message.id() == text::detail::own_id && first != nullptr)
        return *first;
    if (message.id() == text::detail::recorded_id && first != nullptr) {
        const auto known = by_english_.find(*first);
        return known != by_english_.end() ? known->second : *first;
    }

    std::vector<Piece> joints;
    const std::vector<Piece>* pieces = &joints;
    if (message.id() == text::detail::joined_id && !arguments.empty()) {
        const auto between = said(arguments.front(), "");
        for (std::size_t i = 1; between && i < arguments.size(); ++i)
            joints.insert(joints.end(), {{i > 1 ? *between : ""}, {"", i}});
    } else if (const auto known = by_id_.find(message.id()); known != by_id_.end()) {
        pieces = &known->second;
    }
    if (pieces->empty() || arguments_taken(*pieces) != arguments.size())
        return std::nullopt;

    ChineseLine line;
    for (const Piece& piece : *pieces) {
        if (!piece.argument)
            line.add_own(piece.text);
        else if (const auto words = said(arguments.at(*piece.argument), piece.text))
            line.add_argument(*words);
        else
            return std::nullopt;
    }
    return line.finished();
}

std::filesystem::path translations_folder() {
    return recipes::shipped_recipes_folder().parent_path() / "translations";
}

const Translator& translator(Language language) {
    static const Translator english;
    if (language == Language::english)
        return english;
    static const Translator chinese(read_catalogues(translations_folder() / "zh_CN"));
    return chinese;
}

}  // namespace lcmqa::translations
