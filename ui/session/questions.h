// What a logbook may ask the user: whose folder it is, what a new module gets, and whether to go on with a gap.
#pragma once

#include "ui/session/session_part.h"

#include <set>

namespace r7::ui {

class Questions : public SessionPart {
public:
    explicit Questions(Session& session);

    /// These two post and withdraw banners.
    void noticeQuestions();
    void noticeNewModules();

    void askWhichMachine(const OpenQuestion& question);
    void askAboutGaps(const Station& station);

private:
    void declareSame(const QString& folder);
    void declareNew(const QString& folder);

    std::set<QString> questions_;           // the folders that have a banner
    std::map<QString, QString> newModules_; // the banners about them, by id; one that was dismissed stays away
};

} // namespace r7::ui
