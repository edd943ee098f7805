// The question that comes before the steps of a model whose channels can be used in several ways.
#include "ui/calibrate/calibrate_page.h"

#include <QGridLayout>

namespace r7::ui {

QWidget* makeUseQuestion(Station& station) {
    const Model& model = *station.model();
    auto* answers = new QGridLayout;
    answers->setHorizontalSpacing(16);
    answers->setVerticalSpacing(10);
    answers->setColumnStretch(1, 1);

    int line = 0;
    for (const Use& use : model.uses) {
        QPushButton* answer = button(use.label, "use." + use.id, &station, [&station, &use] {
            station.place.channel = use.channels.front();
            station.place.step = 0;
            station.edit(use.label, [&use](ParameterFile& file) { file.use = use.id; });
        });
        answer->setMinimumHeight(px(40));
        answers->addWidget(answer, line, 0);
        answers->addWidget(paragraph(use.help, Tone::Plain), line++, 1);
    }

    const Text kept =
        Text::tr("The answer decides the steps, and is kept in the station's file. The module is not changed.");
    QVBoxLayout* question = column({heading(model.useQuestion, 1.25), paragraph(kept), answers});
    question->setSpacing(10);
    return scrolling(column({card(question), stretch()}));
}

} // namespace r7::ui
