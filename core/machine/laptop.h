// This PC's copies of the logbooks. Everything in a program that has the same data folder shares one.
#pragma once

#include "core/legacy/module_folders.h"
#include "core/logbook/logbook.h"

#include <mutex>

namespace r7 {

inline const QString logbookFolderName = "r7-logbook";

class Laptop : public ModuleFolders {
public:
    using ModuleFolders::ModuleFolders;
    static std::shared_ptr<Laptop> at(const QString& root);

    /// Hold it for as long as you use anything below. Other programs are not kept out, and need not be.
    std::unique_lock<std::recursive_mutex> lock() { return std::unique_lock(mutex_); }

    std::shared_ptr<LogbookCopy> copyAt(const QString& path);
    QString folderOfMachine(const QString& id) const { return root() + "/machines/" + id; }
    /// Not refreshed. Without `folder`, it is only this PC's copy.
    std::shared_ptr<Logbook> machineLogbook(const QString& id, const QString& folder);
    /// For a simulator, and for a module that is at no machine's station. It holds what earlier releases stored.
    std::shared_ptr<Logbook> moduleLogbook(const Identity& unit, Listing listing);

    /// With links resolved, even once the file has gone.
    QString placeOf(const QString& path);
    /// The model's name in entries, and the station; empty if it is no parameter file.
    std::pair<QString, int> stationOf(const QString& path);

    /// Chores that need not be repeated in this run.
    std::set<QString> done;

    void announce(const Text& news);
    /// What acts have decided since the last call.
    std::vector<Text> takeNews() { return std::exchange(news_, {}); }
    /// What has not reached each folder yet.
    std::vector<Text> backlog() const;

private:
    std::recursive_mutex mutex_;
    std::map<QString, std::shared_ptr<LogbookCopy>> copies_;
    std::map<std::pair<QString, QString>, std::shared_ptr<Logbook>> logbooks_;
    std::map<QString, QString> oldStamps_;
    std::map<QString, QString> places_;
    std::map<QString, std::pair<QString, std::pair<QString, int>>> stations_; // with the file's size and time
    std::vector<Text> news_;
};

} // namespace r7
