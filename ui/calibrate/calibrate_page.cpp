#include "ui/calibrate/calibrate_page.h"

#include <QComboBox>
#include <QListWidget>
#include <QStackedWidget>

namespace r7::ui {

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
    int channelCount = 1;
    for (const Action& action : station.model()->actions) {
        channelCount = std::max(channelCount, action.channels);
    }
    for (int channel = 0; channel < channelCount; ++channel) {
        channels->addItem(Text::tr("Channel %1").arg(channel));
        for (Step* step : guidedSteps(session, station, channel)) {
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
