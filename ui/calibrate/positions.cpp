// The readings of a test weight at several positions of one scale.
#include "ui/calibrate/calibrate_page.h"

#include <QGridLayout>

namespace r7::ui {
namespace {

class Positions : public QObject {
public:
    Positions(Step& step, const Procedure& procedure, std::vector<QLineEdit*> fields, QPushButton* main)
        : QObject(&step), step_(step), procedure_(procedure), fields_(std::move(fields)),
          taken_(step.station().place.positions) {
        auto* grid = new QGridLayout;
        const int last = static_cast<int>(procedure.positions.size()) - 1;
        for (int at = 0; at <= last; ++at) {
            grid->addWidget(label(Text("%1. %2").arg(at + 1, procedure.positions[at])), at, 0);
        }
        for (int at = 0; at < last; ++at) {
            const QString number = QString::number(at + 1);
            readings_.push_back(new Message("weigh.reading" + number, /*wraps=*/false));
            grid->addWidget(button(Text::tr("Take reading"), "weigh.take" + number, this, [this, at] { take(at); }), at,
                            1);
            grid->addWidget(readings_.back(), at, 2);
        }
        grid->addWidget(main, last, 1);
        grid->setColumnStretch(2, 1);
        step.addControls(grid);

        step.complete = [this](Order& order) { complete(order); };
        connect(&step.station(), &Station::changed, this, &Positions::refresh);
        connect(&step, &Step::shown, this, &Positions::refresh);
        connect(fields_.front(), &QLineEdit::textEdited, this, [this] {
            taken_.clear(); // they were of another weight
            refresh();
        });
    }

private:
    void take(std::size_t at) {
        attempt(step_.result(), [&] {
            const Situation situation = step_.session().situationOf(step_.station());
            requireReady(situation, step_.orderFor(procedure_, totalChannel, fields_));
            taken_[at] = takePosition(situation, step_.station().look());
            step_.result()->clear();
        });
        refresh();
    }

    void complete(Order& order) const {
        for (const auto& entry : taken_) {
            order.positions.push_back(entry.second);
        }
        order.positions.push_back(takePosition(step_.session().situationOf(step_.station()), step_.station().look()));
    }

    void refresh() {
        const Station& station = step_.station();
        if (!taken_.empty() && station.linked() != nullptr && station.history && station.module->values) {
            const QString basis = basisOfPositions(station.situation(*station.history));
            std::erase_if(taken_, [&basis](const auto& entry) { return entry.second.basis != basis; });
        }

        for (std::size_t at = 0; at < readings_.size(); ++at) {
            readings_[at]->say(Tone::Accent, taken_.contains(at) ? textOf(taken_.at(at)) : QString());
        }
    }

    QString textOf(const WeightPosition& position) const {
        const std::vector<Channel> channels = step_.station().channels();
        QStringList cells;
        for (int cell = 0; cell < std::ssize(position.cells); ++cell) {
            const Channel& channel = channels.at(procedure_.liveChannel + cell);
            cells << channel.percent.value_or(Scale()).format(position.cells[cell].mean);
        }
        return cells.join("  +  ");
    }

    Step& step_;
    const Procedure& procedure_;
    std::vector<QLineEdit*> fields_;
    std::map<std::size_t, WeightPosition>& taken_;
    std::vector<Message*> readings_;
};

} // namespace

void addPositions(Step& step, const Procedure& procedure, const std::vector<QLineEdit*>& fields, QPushButton* main) {
    new Positions(step, procedure, fields, main);
}

} // namespace r7::ui
