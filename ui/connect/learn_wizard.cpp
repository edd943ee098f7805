#include "ui/connect/learn_wizard.h"

#include "core/device/access.h"
#include "core/learn/exchanges.h"
#include "core/learn/foreign_report.h"
#include "core/learn/lesson_fit.h"
#include "core/learn/probes.h"
#include "core/learn/progress.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"
#include "transport/link/link_address.h"
#include "ui/session/outcome.h"
#include "ui/settings/settings.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/number_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFile>
#include <QFormLayout>
#include <QListWidget>
#include <QSerialPortInfo>
#include <QStackedWidget>
#include <QTreeWidget>

namespace r7::ui {
namespace {

using namespace learn;

void fillValues(QTreeWidget* tree, const ParameterFile& file, const ParameterSet& before) {
    tree->clear();
    for (const Entry& entry : changesIn(file, before)) {
        for (const QStringList& cells : rowsOf(*file.model, {entry.descriptor, entry.value})) {
            (new QTreeWidgetItem(tree, cells))->setFont(1, boldFont(1));
        }
    }
    tree->setColumnWidth(0, px(320));
}

bool isCaptured(const Lesson& lesson) {
    return !lesson.name.isEmpty();
}

QString lineText(const SeenLine& line) {
    const auto level = [](const char* name, std::optional<bool> on) {
        return on ? QString(" %1=%2").arg(name, *on ? "on" : "off") : QString();
    };
    return !line.baud || !line.parity ? QString()
                                      : QString("%1,8%2%3")
                                                .arg(*line.baud)
                                                .arg(line.parity->left(1).toUpper())
                                                .arg(line.stopBits.value_or(1)) +
                                            level("DTR", line.dtr) + level("RTS", line.rts);
}

/// Foreign traffic cannot be checked, but it makes a report.
Text checkCapture(const std::vector<Lesson>& lessons, std::size_t index) {
    const Capture& capture = lessons[index].capture;
    if (trafficIn(capture).isModbus()) {
        return checkLesson(lessons, index);
    }
    if (!capture.isSure) {
        throw Error(ErrorCode::File, summaryOf(capture, trafficIn(capture)));
    }
    return Text::tr("More captures will give a report for a developer, and no profile.");
}

QString pickCapture(QWidget* parent) {
    return pickFile(parent, Text::tr("Choose the capture…").str().remove("…"), {});
}

} // namespace

LearnWizard::LearnWizard(const Model* model, QWidget* parent)
    : QDialog(parent), pages_(new QStackedWidget),
      back_(button(Text::tr("Back"), "learn.back", this, [this] { turnTo(pages_->currentIndex() - 1); })),
      next_(primary(button({}, "learn.next", this, [this] { attempt(message_, [this] { next(); }); }))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("Detect the register map"));
    for (QLayout* page : {benchPage(model), probePage(), resultPage(), checkPage(), restorePage()}) {
        pages_->addWidget(holding(page));
    }
    QVBoxLayout* content =
        column({step_, pages_, message_,
                row({button(Text::tr("Close"), "learn.cancel", this, [this] { reject(); }), stretch(), back_, next_})});
    content->setStretch(1, 1);
    content->setContentsMargins(18, 14, 18, 14);
    setLayout(content);
    resize(roomFor(*this, 820, 540));
    step_->setObjectName("learn.step");
    turnTo(Bench);

    // Unfinished work comes first, unless the window has another model's station open that has some too.
    const int asked = models_->currentIndex();
    for (int tried = 0; tried < models_->count() && !QFile::exists(progressPath()); ++tried) {
        models_->setCurrentIndex((models_->currentIndex() + 1) % models_->count());
    }
    models_->setCurrentIndex(QFile::exists(progressPath()) ? models_->currentIndex() : asked);
    connect(models_, &QComboBox::currentIndexChanged, this, &LearnWizard::resume);
    resume();
}

QString LearnWizard::progressPath() const {
    return BackupStore().root() + "/learning/" + QString(model().shortName).remove('/') + ".json";
}

void LearnWizard::resume() {
    lessons_.clear();
    actions_.clear();
    message_->clear();
    attempt(message_, [this] {
        if (auto kept = loadProgress(progressPath())) {
            lessons_ = std::move(kept->lessons);
            actions_ = std::move(kept->actions);
            serial_->setText(kept->serial);
            firmware_->setText(formatDecimal(kept->firmware, 2));
            line_->setText(lineText(kept->line));
            message_->say(Tone::Accent, Text::tr("Your unfinished work is here. Test sets captured: %1 of %2.")
                                            .arg(std::ranges::count_if(lessons_, isCaptured), lessons_.size()));
        }
    });
    afresh_->setVisible(QFile::exists(progressPath()));
}

Material LearnWizard::material() const {
    return {lessons_, actions_, normalizeTyped(serial_->text()),
            static_cast<int>(std::clamp<std::int64_t>(parseDecimal(firmware_->text(), 2), 0, 9999)),
            parseLine(line_->text())};
}

/// Whatever was saved or compared before this change no longer counts.
void LearnWizard::keepProgress() {
    values_->clear();
    compared_->setChecked(false);
    compared_->setEnabled(false);
    restored_->setChecked(false);
    saveProgress(progressPath(), material());
}

const Model& LearnWizard::model() const {
    return *allModels().at(models_->currentIndex());
}

void LearnWizard::turnTo(int page) {
    step_->setText(Text::tr("Step %1 of %2").arg(page + 1, pages_->count()));
    setProperty("manual", page == Probes ? "capturing" : "stock-modules");
    pages_->setCurrentIndex(page);
    message_->clear();
    back_->setEnabled(page != Bench);
    if (page == Result) {
        next_->setText(Text::tr("Save the profile…"));
    } else {
        next_->setText(page == Restore ? Text::tr("Finish") : Text::tr("Next"));
    }
    if (page == Check && port_->text().isEmpty()) {
        port_->setText(QSerialPortInfo::availablePorts().value(0).portName());
    }
}

void LearnWizard::next() {
    switch (pages_->currentIndex()) {
    case Bench:
        begin();
        turnTo(Probes);
        listProbes(static_cast<int>(std::ranges::find_if_not(lessons_, isCaptured) - lessons_.begin()));
        break;
    case Probes:
        if (learn() && acceptsGaps()) {
            turnTo(Result);
        }
        break;
    case Result:
        if (const QString path =
                pickSaveName(this, windowTitle(), model().shortName.toLower().remove('/') + "-jack", {"TOML (*.toml)"});
            !path.isEmpty()) {
            writeFile(path, learned_.text().toUtf8());
            profilePath_ = path;
            compared_->setChecked(false);
            compared_->setEnabled(false);
            values_->clear();
            turnTo(Check);
        }
        break;
    case Check:
        if (!compared_->isChecked()) {
            throw Error(ErrorCode::Usage,
                        Text::tr("Read the module and compare first. If a value differs, do not use this profile."));
        }
        remember("links",
                 "jack:" + port_->text().trimmed() + "?profile=" + QUrl::toPercentEncoding(profilePath_, "/:\\ "));
        turnTo(Restore);
        break;
    default:
        if (!restored_->isChecked()) {
            throw Error(ErrorCode::Usage, Text::tr("Write the settings back first, and tick the box."));
        }
        QFile::remove(progressPath());
        accept();
    }
}

bool LearnWizard::acceptsGaps() {
    const auto captured = std::ranges::count_if(lessons_, isCaptured);
    const std::size_t all = model().parameters.size();
    const std::size_t whole = all - learned_.gaps.size();
    return captured == std::ssize(lessons_) ||
           ask(this, Text::tr("Continue with only %1 of %2 test sets?").arg(captured, lessons_.size()),
               Text::tr("Parameters that they can detect: %1 of %2. You would have to enter the others in R7CFG, for "
                        "every module.")
                   .arg(whole, all),
               {Text::tr("Continue")}) == 0;
}

void LearnWizard::begin() {
    if (!prepared_->isChecked()) {
        throw Error(ErrorCode::Usage, Text::tr("Prepare the module first, and tick the box."));
    }
    if (serial_->text().trimmed().isEmpty() || firmware_->text().trimmed().isEmpty()) {
        throw Error(ErrorCode::Usage, Text::tr("Type the serial number and the firmware version."));
    }
    parseDecimal(firmware_->text(), 2);
    parseLine(line_->text());
    if (lessons_.empty()) {
        for (const ParameterFile& probe : probesFor(model())) {
            lessons_.push_back({probe});
        }
    }
    keepProgress();
}

void LearnWizard::listProbes(int current) {
    probes_->clear();
    for (std::size_t i = 0; i < lessons_.size(); ++i) {
        auto* item = new QListWidgetItem(icon("file", Tone::Muted), Text::tr("Test set %1").arg(i + 1), probes_);
        try {
            if (isCaptured(lessons_[i])) {
                const Text doubt = checkCapture(lessons_, i);
                item->setIcon(doubt.isEmpty() ? icon("check", Tone::Good) : icon("warning", Tone::Warning));
                item->setToolTip(doubt);
            }
        } catch (const Error& error) {
            item->setIcon(icon("error", Tone::Bad));
            item->setToolTip(error.text().str().toHtmlEscaped());
        }
    }

    probes_->setCurrentRow(std::min(current, probes_->count() - 1));
    step_->setText(Text("%1 · %2").arg(
        Text::tr("Step %1 of %2").arg(Probes + 1, pages_->count()),
        Text::tr("Test sets captured: %1 of %2").arg(std::ranges::count_if(lessons_, isCaptured), lessons_.size())));
}

void LearnWizard::showProbe() {
    if (const int at = probes_->currentRow(); at >= 0 && at < std::ssize(lessons_)) {
        fillValues(changes_, lessons_[at].file, at > 0 ? lessons_[at - 1].file.values : ParameterSet());
    }
}

void LearnWizard::chooseCapture() {
    const int at = probes_->currentRow();
    if (const QString path = pickCapture(this); !path.isEmpty()) {
        std::vector<Lesson> lessons = lessons_;
        lessons.at(at).capture = loadCapture(path);
        lessons.at(at).name = path;
        const Text doubt = checkCapture(lessons, at);
        lessons_ = std::move(lessons);

        const Capture& capture = lessons_[at].capture;
        message_->say(doubt.isEmpty() ? Tone::Good : Tone::Warning,
                      Text("%1: %2").arg(Text::tr("Test set %1").arg(at + 1),
                                         sentences({doubt.isEmpty() ? Text::tr("The capture fits.") : doubt,
                                                    summaryOf(capture, trafficIn(capture))})));
        listProbes(at + 1);
        keepProgress();
    }
}

bool LearnWizard::learn() {
    Material material = this->material();
    std::erase_if(material.lessons, std::not_fn(isCaptured));
    if (material.lessons.size() < 2) {
        throw Error(ErrorCode::Usage, Text::tr("Capture at least two test sets."));
    }

    if (!isModbus(material.lessons)) {
        requireReadable(material.lessons);
        message_->say(Tone::Bad, Text::tr("The traffic is not Modbus RTU."));
        if (const QString path =
                pickSaveName(this, Text::tr("The traffic is not Modbus RTU."), "jack-report", {"Text (*.txt)"});
            !path.isEmpty()) {
            writeFile(path, foreignReport(material.lessons).toUtf8());
            message_->say(Tone::Bad, foreignNotice(path));
        }
        return false;
    }
    learned_ = learnProfile(material);

    std::vector<Text> lines{summaryOf(learned_)};
    for (const Gap& gap : learned_.gaps) {
        lines.push_back(describe(learned_, gap));
    }

    std::ranges::copy(learned_.notes, std::back_inserter(lines));
    findings_->setText(Text::join(lines, "\n\n"));
    further_->setVisible(learned_.furtherProbe.has_value());
    return true;
}

void LearnWizard::addAction() {
    auto* form = new QFormLayout;
    auto* choice = new QComboBox;
    choice->setObjectName("learn.which");
    for (const Action& action : model().actions) {
        for (int channel = 0;
             channel < action.channels && (action.route == Route::Message || action.route == Route::Jack); ++channel) {
            choice->addItem(action.channels > 1 ? Text::join({Text::tr("Channel %1").arg(channel), action.label}, " · ")
                                                : action.label,
                            actionKey(action, channel) + (action.value ? ":" : ""));
        }
    }

    if (choice->count() == 0) {
        delete choice;
        delete form;
        throw Error(ErrorCode::Usage, Text::tr("This model has no action that uses the configurator jack."));
    }
    form->addRow(paragraph(Text::tr("Capture R7CFG while it runs just this action.")));
    form->addRow(Text::tr("Action"), choice);

    const NumberField* value = addNumber(form, "learn.value", Text::tr("Its value, if it has one"), {});
    ActionLesson lesson;
    const auto take = [&] {
        const QString key = choice->currentData().toString();
        lesson = actionNamed(model(), key.endsWith(':') ? key + value->text() : key);
    };

    if (const QString path =
            runForm(this, windowTitle(), form, take, Text::tr("Choose the capture…")) ? pickCapture(this) : QString();
        !path.isEmpty()) {
        lesson.capture = loadCapture(path);
        std::erase_if(actions_, [&lesson](const ActionLesson& old) {
            return old.action == lesson.action && old.channel == lesson.channel;
        });
        actions_.push_back(lesson);
        keepProgress();
        learn();
    }
}

void LearnWizard::readBack() {
    const LinkAddress address =
        parseLink("jack:" + port_->text().trimmed() + "?profile=" + QUrl::toPercentEncoding(profilePath_));
    message_->say(Tone::Muted, Text::tr("Reading the module first…"));
    runInBackground(
        this,
        [address] {
            const auto link = openLink(address, {});
            const auto device = openModule(*link, link->stations().at(0));
            return std::pair(device->info().identity, readModule(*device));
        },
        [this](const std::pair<Identity, ParameterSet>& read) {
            fillValues(values_, {.model = read.first.model, .values = read.second}, {});
            message_->say(Tone::Accent, describe(read.first));
            compared_->setEnabled(true);
        },
        [this](const Error& error) { message_->say(Tone::Bad, error.text()); });
}

void LearnWizard::reject() {
    const bool mayHoldProbe = (pages_->currentIndex() != Bench || !lessons_.empty()) && !restored_->isChecked();
    const Text kept = QFile::exists(progressPath())
                          ? Text::tr("Your captures are kept. Open this window again to continue.")
                          : Text();
    if (!mayHoldProbe || ask(this, restoreWarning(), kept, {Text::tr("Close")}) == 0) {
        QDialog::reject();
    }
}

} // namespace r7::ui
