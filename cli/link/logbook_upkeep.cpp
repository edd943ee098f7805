#include "cli/link/logbook_upkeep.h"

#include "cli/link/stated_settings.h"
#include "cli/terminal/console.h"
#include "core/machine/folder.h"

namespace r7::cli {

LogbookUpkeep::LogbookUpkeep(const Arguments& arguments, Question question)
    : paths_(namedPaths(arguments) + arguments.values("into")), question_(question) {
    paths_.removeDuplicates();
    for (const QString& path : paths_) {
        for (const Text& remark : visitFolder(store_, path)) {
            tellOnce(remark);
        }
    }
}

LogbookUpkeep::~LogbookUpkeep() {
    for (const std::vector<Text>& texts : {store_.takeNews(), store_.backlog()}) {
        for (const Text& text : texts) {
            tellOnce(text);
        }
    }

    for (const QString& path : question_ == Question::Told ? paths_ : QStringList()) {
        if (const std::optional<OpenQuestion> open = questionAbout(store_, path)) {
            const QString command = "r7ctl machine \"" + open->folder + '"';
            tellOnce(Text::tr("The results in %1 do not count until you say which machine it is.").arg(open->folder));
            tellOnce(Text::tr("If it is the same one: %1").arg(command + " same"));
            tellOnce(Text::tr("If it is a new one: %1").arg(command + " new"));
        }
    }
}

void LogbookUpkeep::tellOnce(const Text& text) {
    if (told_.insert(text.english()).second) {
        tell(text);
    }
}

} // namespace r7::cli
