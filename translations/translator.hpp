#pragma once

#include "text/enum_names.hpp"
#include "translations/catalogue.hpp"

#include <unordered_map>

namespace lcmqa::translations {

enum class Language { english, chinese };
constexpr auto enum_names(Language) {
    return text::names("en", "zh");
}

/// Says a message by its id. It stays in English if the id is not known, or if its arguments do not fit.
class Translator {
public:
    /// This one speaks English.
    Translator() = default;
    explicit Translator(const std::vector<Entry>& entries);

    std::string operator()(const Message& message) const;

private:
    std::optional<std::string> said(const Message& message) const;
    std::optional<std::string> said(const Message::Argument& argument, const std::string& format) const;
    std::optional<std::string> in_chinese(const Message& message) const;

    bool speaks_chinese_ = false;
    std::unordered_map<std::string, std::vector<Piece>> by_id_;
    /// For messages that are `recorded`.
    std::unordered_map<std::string, std::string> by_english_;
};

/// share/lcmqa/translations, beside the shipped recipes.
std::filesystem::path translations_folder();

/// Read once, and safe on any thread. Throws InputError.
const Translator& translator(Language language);

}  // namespace lcmqa::translations
