// Any command that names a folder brings its logbook up to date, and says what became of it.
#pragma once

#include "cli/terminal/arguments.h"
#include "core/machine/backup_store.h"

namespace r7::cli {

class LogbookUpkeep {
public:
    /// Whether to say so if it is open whose folder it is.
    enum class Question { Told, Answered };

    LogbookUpkeep(const Arguments& arguments, Question question);
    LogbookUpkeep(const LogbookUpkeep&) = delete;
    LogbookUpkeep& operator=(const LogbookUpkeep&) = delete;
    /// Also after a failure, since the logbook may have changed before it.
    ~LogbookUpkeep();

private:
    void tellOnce(const Text& text);

    BackupStore store_;
    QStringList paths_;
    Question question_;
    std::set<QString> told_;
};

} // namespace r7::cli
