#include "core/diagnostics/language.h"

#include "core/diagnostics/error.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace r7 {
namespace {

constexpr const char* translatorName = "r7.japanese";

QList<QTranslator*> installed() {
    return QCoreApplication::instance()->findChildren<QTranslator*>(translatorName);
}

void install(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(translatorName);
    if (translator->load(name, folder)) {
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace

QString systemLanguage() {
    return QLocale::system().uiLanguages().value(0).startsWith("ja") ? "ja" : "en";
}

QString currentLanguage() {
    return installed().isEmpty() ? "en" : "ja";
}

void setLanguage(const QString& language) {
    if (language != "en" && language != "ja") {
        throw Error(ErrorCode::Usage, Text::tr("There is no language \"%1\". Use en or ja.").arg(language));
    }
    qDeleteAll(installed());
    if (language == "ja") {
        install("qtbase_ja", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        install("r7studio_ja", ":/translations");
    }
}

} // namespace r7
