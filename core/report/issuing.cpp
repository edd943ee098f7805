#include "core/report/issuing.h"

#include "core/machine/folder.h"
#include "core/status/facts.h"

#include <QDir>

namespace r7 {
namespace {

constexpr int longestName = 200;
constexpr std::array headingFields{
    std::pair{"customer", &ReportHeading::customer}, std::pair{"site", &ReportHeading::site},
    std::pair{"machine", &ReportHeading::machine}, std::pair{"engineer", &ReportHeading::engineer}};

Text warningUnlessNoted(const std::function<void()>& noting) {
    try {
        noting();
        return {};
    } catch (const Error& error) {
        return Text::tr("The logbook has no entry of this. %1").arg(error.text());
    }
}

} // namespace

QString machineFolderOf(const std::vector<ReportEntry>& entries) {
    std::set<QString> folders;
    for (const ReportEntry& entry : entries) {
        if (const QFileInfo file(entry.path); file.isFile()) {
            folders.insert(file.absolutePath());
        }
    }
    return folders.size() == 1 ? *folders.begin() : QString();
}

QString datedReportPath(const QString& folder, QDate day) {
    const QString stem = QDir(folder).filePath("report-" + day.toString(Qt::ISODate));
    QString path = stem + ".pdf";
    for (int number = 2; QFileInfo::exists(path); ++number) {
        path = stem + '-' + QString::number(number) + ".pdf";
    }
    return path;
}

ReportHeading keptHeading(const BackupStore& store, const QString& folder) {
    Timeline timeline;
    try {
        timeline = folder.isEmpty() ? Timeline() : generalEntries(store, folder);
    } catch (const Error&) {
        return {}; // each station's status says why
    }

    ReportHeading heading;
    for (const Logged& logged : timeline.entries()) {
        for (const auto& [key, field] : headingFields) {
            if (logged->event == logged::details && logged->facts.contains(key)) {
                heading.*field = logged->facts[key].toString().left(longestName);
            }
        }
    }
    return heading;
}

Text keepHeading(const BackupStore& store, const QString& folder, const ReportHeading& heading) {
    // Only what has changed, so that two laptops may each change a different name.
    const ReportHeading kept = keptHeading(store, folder);
    QJsonObject facts;
    for (const auto& [key, field] : headingFields) {
        if (const QString name = (heading.*field).left(longestName); name != kept.*field) {
            facts[key] = name;
        }
    }

    if (facts.isEmpty() || folder.isEmpty()) {
        return {};
    }
    return warningUnlessNoted([&] { addGeneralEntry(store, folder, logged::details, facts); });
}

Text noteIssued(const BackupStore& store, const QString& folder, const std::vector<ReportEntry>& entries,
                const QString& path) {
    const auto isAnothers = [](const ReportEntry& entry) {
        return entry.isAmongStrangers || (entry.unit && entry.unit->simulated);
    };
    if (folder.isEmpty() || std::ranges::any_of(entries, isAnothers)) {
        return {};
    }

    const QFileInfo file(path);
    const bool isInFolder = !path.isEmpty() && QFileInfo(file.absolutePath()) == QFileInfo(folder);
    const bool isOnPaper = path.isEmpty() || file.suffix().toLower() == "pdf";
    const auto finished = std::ranges::count_if(
        entries, [](const ReportEntry& entry) { return entry.status && entry.status->isFinished; });
    return warningUnlessNoted([&] {
        if (isInFolder || (isOnPaper && hasLogbook(store, folder))) {
            addGeneralEntry(
                store, folder, logged::report,
                {{"name", file.fileName()}, {"stations", qint64{std::ssize(entries)}}, {"finished", qint64{finished}}});
        }
    });
}

} // namespace r7
