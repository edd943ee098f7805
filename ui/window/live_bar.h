// The station's name, live values and faults, above every tab.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/controls.h"

namespace r7::ui {

class LiveBar : public QWidget {
    Q_OBJECT

public:
    LiveBar(Session& session, const Station& station);

    /// Only the faults.
    void setCompact(bool isCompact) { values_->setVisible(!isCompact); }

private:
    struct Readout {
        QLabel* name;
        QLabel* value;
    };

    void describeStation();
    void refresh();
    void showStatus(const Channel& channel, std::int64_t word, const Readout& readout);

    const Session& session_;
    const Station& station_;
    QWidget* values_ = nullptr;
    Message* condition_ = new Message("live.condition");
    QLabel* title_ = heading({}, 1.45);
    QLabel* subtitle_ = label({}, Tone::Muted);
    std::vector<Readout> readouts_;
};

} // namespace r7::ui
