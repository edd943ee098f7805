// The only way from the window to a parameter write: read, show the difference, ask, commit, report.
#pragma once

#include "core/write/commit.h"
#include "ui/session/session.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QDialog>
#include <QProgressBar>

#include <atomic>

namespace r7::ui {

class ReviewDialog : public QDialog {
    Q_OBJECT

public:
    /// Deletes itself when it closes.
    ReviewDialog(Session& session, const std::vector<ParameterFile>& files, QWidget* parent);
    ~ReviewDialog() override;

    /// For values that were worked out on one unit: no other gets them.
    void requireUnit(const Identity& unit) { unit_ = unit; }
    /// See Plan::calibration.
    void setCalibration(const QString& step) { step_ = step; }
    /// After a write that leaves nothing to read here, it closes and goes on to the checklist.
    void leadOn() { leadsOn_ = true; }
    bool isWriting() const { return stage_ == Stage::Writing; }
    /// While writing, this cancels and rolls back instead.
    void reject() override;

signals:
    void written(const r7::Plan& plan);
    /// `flagged` if a module may be partly written.
    void writeEnded(bool flagged);

private:
    enum class Stage { Reading, Reviewing, Writing, Done };

    struct Entry {
        ParameterFile file;
        std::optional<Plan> plan;
        std::optional<Error> failure;
        std::set<QString> excluded;
        bool included = true;
        std::optional<CommitResult> result;
        History history;
        Text news; // of reading the module
    };

    void readNext();
    void fillTree();
    void takeChoice(QTreeWidgetItem* item);
    void replan();
    void writeNext();
    void takeResult(const CommitResult& result);
    void showMessages();
    void showRest();
    /// The values that this link cannot set, and that nothing else has confirmed.
    int leftToEnter() const;
    void showOutcome();
    bool isPlainSuccess() const;
    void showChecklist();
    void setStage(Stage stage);

    Session& session_;
    std::vector<Entry> entries_;
    std::optional<Identity> unit_;
    QString step_;
    std::size_t next_ = 0;
    bool leadsOn_ = false;
    Stage stage_ = Stage::Reading;
    std::shared_ptr<std::atomic<bool>> cancelled_ = std::make_shared<std::atomic<bool>>(false);
    QLabel* title_ = heading({}, 1.25);
    QTreeWidget* tree_;
    QVBoxLayout* messages_ = column({});
    QWidget* messageArea_ = nullptr;
    Message* rest_ = new Message("review.rest");
    QCheckBox* calibration_;
    QProgressBar* progress_ = new QProgressBar;
    QLabel* doing_ = label({}, Tone::Muted);
    QPushButton* cancel_;
    QPushButton* write_;
    QPushButton* checklist_ =
        button(Text::tr("Enter the remaining values in R7CFG…"), "review.checklist", this, [this] { showChecklist(); });
};

} // namespace r7::ui
