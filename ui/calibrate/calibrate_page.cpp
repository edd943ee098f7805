#include "ui/calibrate/calibrate_page.h"

#include <QComboBox>
#include <QListWidget>
#include <QStackedWidget>

namespace r7::ui {
namespace {

/// A model without steps of its own gets one for each action that needs no value.
std::vector<Step*> stepsFor(Session& session, Station& station, int channel) {
    const std::uint32_t code = station.model()->deviceCode;
    if (code == styvs1().deviceCode) {
        return styvs1Steps(session, station);
    }
    if (code == lc2().deviceCode) {
        return lc2Steps(session, station, channel);
    }
    if (code == pa1j().deviceCode) {
        return pa1jSteps(session, station);
    }
    std::vector<Step*> steps;
    for (const Action& action : station.model()->actions) {
        if (action.value) {
            continue;
        }
        steps.push_back(new Step(session, station, action.label, action.help, 0));
        steps.back()->addControls(row({steps.back()->actionButton(action.id, channel), 1}));
    }
    return steps;
}

} // namespace

QWidget* makeCalibratePage(Session& session, Station& station) {
    auto* list = new QListWidget;
    list->setObjectName("steps");
    list->setAccessibleName(Text::tr("Calibrate"));
    list->setProperty("steps", true);
    list->ensurePolished(); // or the rows are laid out without their padding
    auto* channels = new QComboBox;
    channels->setObjectName("channel");
    channels->setAccessibleName(Text::tr("Channel"));
    auto* stack = new QStackedWidget;
    const int channelCount = std::ranges::max(station.model()->actions, {}, &Action::channels).channels;
    for (int channel = 0; channel < channelCount; ++channel) {
        channels->addItem(Text::tr("Channel %1").arg(channel));
        for (Step* step : stepsFor(session, station, channel)) {
            stack->addWidget(scrolling(column({step})));
            if (channel == 0) {
                list->addItem(QString::number(list->count() + 1) + "   " + step->title());
            }
        }
    }
    QWidget* side = holding(column({channels, list}));
    side->setFixedWidth(220);
    channels->setVisible(channelCount > 1);
    list->setCurrentRow(0);
    const auto show = [list, channels, stack] {
        stack->setCurrentIndex(channels->currentIndex() * list->count() + list->currentRow());
    };
    QObject::connect(list, &QListWidget::currentRowChanged, stack, show);
    QObject::connect(channels, &QComboBox::currentIndexChanged, stack, show);
    return holding(row({side, stack}));
}

} // namespace r7::ui
