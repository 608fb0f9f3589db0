#include "app/gui/widgets/words.hpp"

#include "text/quantity.hpp"

#include <QDateTime>
#include <QLibraryInfo>
#include <QPointer>
#include <QTranslator>

namespace lcmqa::gui {
namespace {

using translations::Language;

Language current_language = Language::english;

template <typename Enum, std::size_t count>
QString word_among(const std::array<QString, count>& words, Enum value) {
    static_assert(count == enum_names(Enum{}).size());
    return words.at(static_cast<std::size_t>(value));
}

}  // namespace

void use_language(Language language) {
    translations::translator(language);
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    current_language = language;
    if (language == Language::english)
        return;
    const auto install = [](const QString& name, const QString& folder) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(name, folder))
            QCoreApplication::installTranslator(translator);
    };
    install("qtbase_zh_CN", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install("window_zh_CN", to_qt(translations::translations_folder().string()));
}

Language language_in_use() {
    return current_language;
}

QString message(const Message& words) {
    return to_qt(translations::translator(current_language)(words));
}

QString word_for(inspection::Verdict verdict) {
    return word_among(std::array{Say::tr("Pass"), Say::tr("Review"), Say::tr("Fail"), Say::tr("Error")}, verdict);
}

QString word_for(recipes::DefectClass defect_class) {
    return word_among(std::array{QString(), Say::tr("minor"), Say::tr("major")}, defect_class);
}

QString word_for(inspection::Verdict verdict, recipes::DefectClass defect_class) {
    return defect_class == recipes::DefectClass::none
               ? word_for(verdict)
               : Say::tr("%1, %2").arg(word_for(verdict), word_for(defect_class));
}

QString word_for(recipes::DefectKind kind) {
    return word_among(std::array{Say::tr("Spot"), Say::tr("Line"), Say::tr("Bubble"), Say::tr("Lit spot"),
                                 Say::tr("Pinhole"), Say::tr("Bite"), Say::tr("Bulge"), Say::tr("Bridge"),
                                 Say::tr("Missing dot"), Say::tr("Bright dot"), Say::tr("Dark dot"),
                                 Say::tr("Missing line"), Say::tr("Mura"), Say::tr("Dust"), Say::tr("Wrong image"),
                                 Say::tr("No display"), Say::tr("Unexplained mark")},
                      kind);
}

QString word_for(recipes::Pattern pattern) {
    return word_among(std::array{Say::tr("Border"), Say::tr("All off"), Say::tr("All on"), Say::tr("Checkerboard"),
                                 Say::tr("Opposite checkerboard"), Say::tr("Black"), Say::tr("White"), Say::tr("Gray"),
                                 Say::tr("Red"), Say::tr("Green"), Say::tr("Blue"), Say::tr("Stripes"),
                                 Say::tr("Colour bars"), Say::tr("Off, front light"), Say::tr("Off, side light"),
                                 Say::tr("Dark frame"), Say::tr("Flat frame")},
                      pattern);
}

QString word_for(inspection::PlanClass counts) {
    return word_among(std::array{Say::tr("Major"), Say::tr("Minor"), Say::tr("Total")}, counts);
}

QString word_for(inspection::Severity severity) {
    return word_among(std::array{Say::tr("normal"), Say::tr("tightened"), Say::tr("reduced")}, severity);
}

QString local_time(text::UtcTime time) {
    return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count()).toString("yyyy-MM-dd HH:mm");
}

std::optional<double> typed_number(const QString& typed) {
    try {
        return text::read_number(typed.toStdString());
    } catch (const text::InputError&) {
        return std::nullopt;
    }
}

double required_number(const QString& typed, const QString& field, std::string_view unit) {
    if (typed.trimmed().isEmpty())
        refuse(Say::tr("%1: type the number alone, with a point before any decimals.").arg(field));
    try {
        return text::read_exact(typed.toStdString(), unit);
    } catch (const text::InputError& error) {
        refuse(field + ": " + message(text::message_of(error)));
    }
}

void refuse(const QString& cause) {
    throw text::InputError(as_is(cause.toStdString()));
}

}  // namespace lcmqa::gui
