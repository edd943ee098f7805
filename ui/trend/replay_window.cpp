#include "ui/trend/replay_window.h"

#include "core/device/access.h"
#include "ui/theme/theme.h"
#include "ui/trend/trend_page.h"

#include <QFileInfo>

namespace r7::ui {

ReplayWindow::ReplayWindow(std::unique_ptr<Recording> recording, QWidget* parent)
    : QWidget(parent, Qt::Window), recording_(std::move(recording)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(QFileInfo(recording_->path()).fileName() + " – R7 Studio");
    setProperty("manual", "trends#record-and-replay");
    setLayout(column({}));
    layout()->setContentsMargins(14, 10, 14, 10);
    resize(roomFor(*this, 1120, 660));
    build();
}

ReplayWindow::~ReplayWindow() {
    delete content_;
}

void ReplayWindow::build() {
    delete content_;
    std::vector<Text> facts{Text::tr("Recorded from %1, for %2 s")
                                .arg(timeText(recording_->start()),
                                     QString::number(toSeconds(recording_->end() - recording_->origin()), 'f', 1))};
    std::set<std::pair<int, QString>> named; // a station's module may have been exchanged on the way
    for (const auto& track : recording_->tracks()) {
        Identity unit = unitOf(track->info().file);
        unit.simulated = track->info().simulated;
        if (facts.size() <= 4 && named.emplace(unit.station, unit.serial).second) {
            facts.push_back(describe(unit));
        }
    }

    content_ = holding(column({paragraph(Text::join(facts, "  ·  ")), new TrendPage(*recording_, view_)}));
    static_cast<QVBoxLayout*>(content_->layout())->setStretch(1, 1);
    layout()->addWidget(content_);
}

} // namespace r7::ui
