// Keeps each station's history current, and shows a write that was interrupted.
#pragma once

#include "ui/session/session_part.h"

#include <set>

namespace r7::ui {

class Histories : public SessionPart {
public:
    explicit Histories(Session& session);

    void updateRecord(Station& station);
    void updateRecords();
    /// Takes in what other programs and PCs have added to the logbooks.
    void rereadLogbooks();

    void noticePending(Station& station);
    /// Asks for the review that finishes an interrupted write, or restores its backup.
    void recover(int address, bool finish);

private:
    struct Kept;
    void fetchRecord(Station& station, const std::function<bool(const History&)>& isNews);
    void takeRecord(Station& station, const Subject& subject, const Kept& kept);
    void showPending(Station& station, const std::optional<PendingWrite>& pending, const Text& trouble);

    std::set<QString> visited_; // files whose folders were brought up to date
    QString backlog_;
    QTimer reread_;
};

} // namespace r7::ui
