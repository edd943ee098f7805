#include "ui/calibrate/calibrate_page.h"

#include "ui/calibrate/step_list.h"

#include <QComboBox>
#include <QListWidget>
#include <QStackedWidget>

namespace r7::ui {
namespace {

QLayout* makeUseLine(Station& station) {
    QPushButton* change = button(Text::tr("Change…"), "use.change", &station, [&station] {
        station.edit(station.model()->useQuestion, [](ParameterFile& file) { file.use.clear(); });
    });
    QHBoxLayout* line = row({paragraph(station.model()->use(station.draft().use).label), change});
    line->setStretch(0, 1);
    return line;
}

QWidget* makeSteps(Session& session, Station& station) {
    auto* channels = new QComboBox;
    channels->setObjectName("channel");
    channels->setAccessibleName(Text::tr("Channel"));
    auto* stack = new QStackedWidget;

    QStringList titles;
    for (const int channel : guidedChannels(*station.model(), station.draft().use)) {
        channels->addItem(labelOfGuided(channel), channel);
        titles.clear();
        for (Step* step : guidedSteps(session, station, channel)) {
            stack->addWidget(scrolling(column({step})));
            titles << step->title();
        }
    }

    auto* list = new StepList(station, titles);
    QVBoxLayout* choices = column({channels, list});
    if (!station.draft().use.isEmpty()) {
        choices->addLayout(makeUseLine(station));
    }
    QWidget* side = holding(choices);
    side->setFixedWidth(px(208));
    channels->setVisible(channels->count() > 1);

    const auto showPlace = [list, channels, stack, &station] {
        const QSignalBlocker quietList(list);
        const QSignalBlocker quietChannels(channels);
        channels->setCurrentIndex(std::max(0, channels->findData(station.place.channel)));
        list->setCurrentRow(std::min(station.place.step, list->count() - 1));
        list->showChannel(channels->currentData().toInt());
        stack->setCurrentIndex(channels->currentIndex() * list->count() + list->currentRow());
    };
    const auto takePlace = [list, channels, &station] {
        station.place.channel = channels->currentData().toInt();
        station.place.step = std::max(0, list->currentRow());
        emit station.placeChanged();
    };
    showPlace();
    QObject::connect(&station, &Station::placeChanged, stack, showPlace);
    QObject::connect(list, &QListWidget::currentRowChanged, stack, takePlace);
    QObject::connect(channels, &QComboBox::currentIndexChanged, stack, takePlace);
    return holding(row({side, stack}));
}

} // namespace

QWidget* makeCalibratePage(Session& session, Station& station) {
    QWidget* page = holding(column({}));
    const auto followUse = [page, &session, &station] {
        const QString& use = station.draft().use;
        if (page->property("use") == QVariant(use) && page->layout()->count() > 0) {
            return;
        }
        page->setProperty("use", use);

        if (const std::unique_ptr<QLayoutItem> old{page->layout()->takeAt(0)}) {
            if (page->isAncestorOf(page->window()->focusWidget())) {
                page->setFocus(); // or it would go on to the toolbar
            }
            old->widget()->hide();
            old->widget()->deleteLater();
        }
        const bool asks = use.isEmpty() && !station.model()->uses.empty();
        page->layout()->addWidget(asks ? makeUseQuestion(station) : makeSteps(session, station));
    };

    followUse();
    QObject::connect(&station, &Station::changed, page, followUse);
    return page;
}

} // namespace r7::ui
