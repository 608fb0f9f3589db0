#pragma once

#include "inspection/sampling/lot_progress.hpp"
#include "inspection/verdict.hpp"
#include "recipes/defect_kind.hpp"
#include "recipes/pattern.hpp"
#include "text/utc_time.hpp"
#include "translations/translator.hpp"

#include <QCoreApplication>
#include <QString>

namespace lcmqa::gui {

/// The one context of the window's own words, so that each is translated once.
struct Say {
    Q_DECLARE_TR_FUNCTIONS(Say)
};

/// It holds for the widgets that are made afterwards. Throws InputError if a translation's file is missing.
void use_language(translations::Language language);
translations::Language language_in_use();

/// A user's own text, as it is.
inline QString to_qt(std::string_view words) {
    return QString::fromUtf8(words.data(), static_cast<qsizetype>(words.size()));
}
/// The words of a recipe, a record or an error, in the language in use.
QString message(const Message& words);

QString word_for(inspection::Verdict verdict);
QString word_for(recipes::DefectClass defect_class);
/// "Pass", "Fail, minor".
QString word_for(inspection::Verdict verdict, recipes::DefectClass defect_class);
QString word_for(recipes::DefectKind kind);
QString word_for(recipes::Pattern pattern);
QString word_for(inspection::PlanClass counts);
QString word_for(inspection::Severity severity);
/// By the clock on the wall.
QString local_time(text::UtcTime time);

/// A number as typed, through an input method too.
std::optional<double> typed_number(const QString& typed);
/// The same, or an InputError that names the field. With a `unit` such as "mm", it may be typed in any unit of that
/// kind, and is converted.
double required_number(const QString& typed, const QString& field, std::string_view unit = {});
[[noreturn]] void refuse(const QString& cause);

}  // namespace lcmqa::gui
