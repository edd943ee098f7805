// The layout of the learning wizard's pages.
#include "core/learn/probes.h"
#include "core/modules/catalog.h"
#include "ui/connect/learn_wizard.h"
#include "ui/widgets/dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFile>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QTreeWidget>

namespace r7::ui {
namespace {

using namespace learn;

QLineEdit* addField(QFormLayout* form, const QString& name, const Text& title, const QString& hint) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(hint);
    form->addRow(title, field);
    return field;
}

} // namespace

QLayout* LearnWizard::benchPage(const Model* model) {
    auto* form = new QFormLayout;
    models_ = new QComboBox;
    models_->setObjectName("learn.model");
    for (const Model* each : allModels()) {
        models_->addItem(each->shortName);
    }

    models_->setCurrentText(model != nullptr ? model->shortName : QString());
    form->addRow(Text::tr("Model"), models_);
    serial_ = addField(form, "learn.serial", Text::tr("Serial number"), Text::tr("As R7CFG shows it"));
    firmware_ = addField(form, "learn.firmware", Text::tr("Firmware"), "1.11");
    line_ = addField(form, "learn.line", Text::tr("Line settings"),
                     Text::tr("Such as 38400,8N1; leave empty to take them from the captures"));
    prepared_ = new QCheckBox(Text::tr("The outputs are disconnected, and the module's settings are saved in R7CFG"));
    prepared_->setObjectName("learn.prepared");
    afresh_ = button(Text::tr("Start again"), "learn.afresh", this, [this] {
        if (ask(this, Text::tr("Remove the captures from this list? Their files are not deleted."), {},
                {Text::tr("Discard")}) == 0) {
            QFile::remove(progressPath());
            resume();
        }
    });

    auto* warning = new Message;
    QVBoxLayout* page =
        column({heading(Text::tr("Prepare a module on the bench"), 1.25),
                paragraph(Text::tr("The protocol of the configurator jack is not published. You enter a few test sets "
                                   "in R7CFG and capture its traffic, and R7 Studio detects the register map. The "
                                   "profile then works for every module of that model."),
                          Tone::Plain),
                warning, form, prepared_, stretch(), row({afresh_, stretch()})});
    warning->say(Tone::Warning, benchWarning());
    return page;
}

QLayout* LearnWizard::probePage() {
    probes_ = new QListWidget;
    probes_->setObjectName("learn.probes");
    probes_->setAccessibleName(Text::tr("Capture the test sets"));
    probes_->setFixedWidth(px(170));
    changes_ = table({Text::tr("What changes"), Text::tr("Value")}, "learn.changes");
    connect(probes_, &QListWidget::currentRowChanged, this, &LearnWizard::showProbe);

    return column(
        {heading(Text::tr("Capture the test sets"), 1.25),
         paragraph(Text::tr("For each test set: enter it in R7CFG, start a capture, write the module, read it back, "
                            "and save the capture."),
                   Tone::Plain),
         paragraph(Text::tr("F1 shows how to capture with Wireshark and USBPcap.")),
         row({probes_, column({changes_, row({button(Text::tr("Choose the capture…"), "learn.capture", this,
                                                     [this] { attempt(message_, [this] { chooseCapture(); }); }),
                                              stretch()})})})});
}

QLayout* LearnWizard::resultPage() {
    findings_ = paragraph({}, Tone::Plain);
    findings_->setObjectName("learn.findings");
    further_ = button(Text::tr("Add a test set to detect more"), "learn.further", this, [this] {
        std::erase_if(lessons_, [](const Lesson& lesson) { return lesson.name.isEmpty(); });
        lessons_.push_back({*learned_.furtherProbe});
        turnTo(Probes);
        listProbes(static_cast<int>(lessons_.size()) - 1);
    });

    return column({heading(Text::tr("What was detected"), 1.25), scrolling(column({findings_, stretch()})),
                   paragraph(Text::tr("An action is a command to the module, such as a zero adjustment. Each one that "
                                      "you want to run through the cable needs a capture of its own.")),
                   row({further_,
                        button(Text::tr("Detect an action…"), "learn.action", this,
                               [this] { attempt(message_, [this] { addAction(); }); }),
                        stretch()})});
}

QLayout* LearnWizard::checkPage() {
    auto* form = new QFormLayout;
    port_ = addField(form, "learn.port", Text::tr("Port"), "COM3");
    values_ = table({Text::tr("Parameter"), Text::tr("In the module")}, "learn.values");
    compared_ = new QCheckBox(Text::tr("Every value is as R7CFG shows it"));
    compared_->setObjectName("learn.compared");
    compared_->setEnabled(false);
    return column({heading(Text::tr("Check the profile, without writing"), 1.25),
                   paragraph(sentences({caveat(), Text::tr("Disconnect R7CFG from the port first.")}), Tone::Plain),
                   row({form, button(Text::tr("Read"), "learn.read", this,
                                     [this] { attempt(message_, [this] { readBack(); }); })}),
                   values_, compared_});
}

QLayout* LearnWizard::restorePage() {
    restored_ = new QCheckBox(Text::tr("I have written the module's own settings back, and read them back in R7CFG"));
    restored_->setObjectName("learn.restored");
    auto* warning = new Message;
    QVBoxLayout* page = column(
        {heading(Text::tr("Restore the module's own settings"), 1.25), warning,
         paragraph(Text::tr("In R7CFG, open the settings that you saved at the start, and write them to the module."),
                   Tone::Plain),
         restored_,
         paragraph(Text::tr("One thing is left for later. After your first write with this profile, R7 Studio asks you "
                            "to switch the module off and on, and checks that the values were saved.")),
         stretch()});
    warning->say(Tone::Warning, restoreWarning());
    return page;
}

} // namespace r7::ui
