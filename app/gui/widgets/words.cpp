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
    return text::word_among(verdict, std::array{Say::tr("Pass"), Say::tr("Review"), Say::tr("Fail"), Say::tr("Error")});
}

QString word_for(recipes::DefectClass defect_class) {
    return defect_class == recipes::DefectClass::none ? QString() : message(label_of(defect_class));
}

QString word_for(inspection::Verdict verdict, recipes::DefectClass defect_class) {
    return defect_class == recipes::DefectClass::none
               ? word_for(verdict)
               : Say::tr("%1, %2").arg(word_for(verdict), word_for(defect_class));
}

QString word_for(recipes::DefectKind kind) {
    return message(label_of(kind));
}

QString word_for(recipes::Pattern pattern) {
    return message(label_of(pattern));
}

QString word_for(inspection::PlanClass counts) {
    return text::word_among(counts, std::array{Say::tr("Major"), Say::tr("Minor"), Say::tr("Total")});
}

QString word_for(inspection::Severity severity) {
    return message(label_of(severity));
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
