#include "ui/trend/trend_dialogs.h"

#include "core/parameters/decimal.h"
#include "ui/session/outcome.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/number_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QProgressDialog>
#include <QTimer>

namespace r7::ui {

std::optional<Trigger> askTrigger(QWidget* parent, const Recording& recording, const TrendView& view,
                                  const TrendChannel& preselected, bool isSearch) {
    auto* form = new QFormLayout;
    auto* channel = new QComboBox;
    channel->setObjectName("trigger.source");

    std::vector<Trigger> sources;
    const auto offer = [&](const QString& title, const Trigger& source) {
        channel->addItem(title);
        sources.push_back(source);
    };

    for (const TrendChannel& entry : channelsIn(recording)) {
        const Trace trace = view.traceOf(entry.key);
        for (const StatusBit& bit : entry.channel.bits) {
            if (const auto at = entry.info->statusBits.find(bit.name); at != entry.info->statusBits.end()) {
                const Text name = entry.info->bitsConfirmed ? bit.label : Text::tr("%1 (bits assumed)").arg(bit.label);
                offer(hex(entry.key.first) + ' ' + name.str(),
                      {.trace = trace, .cause = Trigger::Cause::Bit, .bit = at->second});
            }
        }

        if (const QString unit = scaleOf(recording, trace, entry.channel).unit; !entry.channel.isStatus()) {
            offer(entry.title() + (unit.isEmpty() ? unit : " (" + unit + ')'), {trace});
        }
        if (entry.key == preselected.key) {
            channel->setCurrentIndex(channel->count() - 1);
        }
    }

    for (const auto& entry : isSearch ? std::map<int, Track*>() : recording.stations()) {
        offer(hex(entry.first) + ' ' + Text::tr("Live data is lost").str(),
              {.trace = {entry.first}, .cause = Trigger::Cause::Outage});
    }

    auto* edge = new QComboBox;
    edge->addItems({Text::tr("Rising"), Text::tr("Falling")});
    form->addRow(Text::tr("Channel"), channel);
    form->addRow(Text::tr("Edge"), edge);

    NumberField* level = addNumber(form, "trigger.level", Text::tr("Level"), {});
    NumberField* band = addNumber(form, "trigger.band", Text::tr("Hysteresis"), {});
    band->setPlaceholderText(Text::tr("Automatic"));

    auto* goesOn = new QCheckBox(Text::tr("Keep running and count every event"));
    goesOn->setObjectName("trigger.goesOn");
    form->addRow(goesOn);
    QObject::connect(channel, &QComboBox::currentIndexChanged, level, [&sources, level, band, edge](int index) {
        band->setEnabled(sources.at(index).cause == Trigger::Cause::Level);
        level->setEnabled(sources.at(index).cause == Trigger::Cause::Level);
        edge->setEnabled(sources.at(index).cause != Trigger::Cause::Outage);
    });

    NumberField* before = addNumber(form, "trigger.before", Text::tr("Seconds before"), "1");
    NumberField* after = addNumber(form, "trigger.after", Text::tr("Seconds after"), "2");
    for (QWidget* field : {before, after}) {
        QObject::connect(goesOn, &QCheckBox::toggled, field, &QWidget::setDisabled);
        form->setRowVisible(field, !isSearch);
    }
    form->setRowVisible(goesOn, !isSearch);

    const Descriptor seconds{.decimals = 3, .min = 1, .max = 3'600'000, .unit = "s"};
    const auto timeIn = [&seconds](const NumberField* field) {
        return std::get<std::int64_t>(parseValue(seconds, field->text())) * 1'000'000;
    };

    Trigger trigger;
    const bool taken = runForm(parent, isSearch ? Text::tr("Search") : Text::tr("Trigger"), form, [&] {
        trigger = sources.at(channel->currentIndex());
        trigger.level = trigger.cause == Trigger::Cause::Level ? parseReal(level->text()) : 0;
        trigger.rising = edge->currentIndex() == 0;
        trigger.goesOn = goesOn->isChecked();
        trigger.hysteresis =
            band->text().trimmed().isEmpty() ? std::nullopt : std::optional(std::abs(parseReal(band->text())));
        trigger.before = timeIn(before);
        trigger.after = timeIn(after);
    });
    return taken ? std::optional(trigger) : std::nullopt;
}

bool askUnit(QWidget* parent, const TrendChannel& entry, TrendView& view) {
    const ChannelKey key = entry.key;
    const bool percent = entry.channel.percent.has_value();
    const double upper = percent ? 100 : 1000;
    const Scale present = view.custom.contains(key) ? view.custom.at(key) : Scale{};
    auto* form = new QFormLayout;
    auto* unit = new QLineEdit(present.unit);
    unit->setObjectName("unit.name");
    unit->setMaxLength(12);
    unit->setPlaceholderText(Text::tr("Such as kg or mm; empty for the usual unit"));
    form->addRow(Text::tr("Unit"), unit);

    const Text title = percent ? Text::tr("Value at %1 %") : Text::tr("Value at %1 counts");
    const NumberField* low = addNumber(form, "unit.low", title.arg(0), QString::number(present.apply(0), 'g', 12));
    const NumberField* high = addNumber(form, "unit.high", title.arg(static_cast<int>(upper)),
                                        QString::number(present.apply(upper), 'g', 12));
    const double countsPerStep = percent ? std::abs(entry.channel.percent->factor) : 1;
    return runForm(parent, entry.title(), form, [&] {
        auto scale = scaleBetween(0, upper, parseReal(low->text()), parseReal(high->text()), unit->text().trimmed(), 0);
        if (!scale) {
            throw Error(ErrorCode::Invalid, Text::tr("The two values must differ."));
        }
        scale->decimals =
            std::clamp(static_cast<int>(std::ceil(-std::log10(std::abs(scale->factor) * countsPerStep) - 1e-9)), 0,
                       9); // enough to show one count
        if (scale->unit.isEmpty()) {
            view.custom.erase(key);
        } else {
            view.custom[key] = *scale;
        }
        view.units = Units::Engineering;
    });
}

void exportWithProgress(QWidget* parent, const QString& recordingPath, const QString& path, ExportOptions options,
                        const std::function<void(bool, const Text&)>& done, std::optional<Nanoseconds> origin) {
    struct Shared {
        std::atomic<int> permille = 0;
        std::atomic<bool> cancelled = false;
    };
    const auto shared = std::make_shared<Shared>();
    auto* dialog = new QProgressDialog(Text::tr("Exporting…"), Text::tr("Cancel"), 0, 1000, parent);
    dialog->setWindowTitle(Text::tr("Export"));
    dialog->setMinimumDuration(300);
    auto* ticker = new QTimer(dialog);
    QObject::connect(ticker, &QTimer::timeout, dialog, [dialog, shared] { dialog->setValue(shared->permille); });
    ticker->start(100);
    const auto cancel = [shared] { shared->cancelled = true; };
    QObject::connect(dialog, &QProgressDialog::canceled, cancel);
    QObject::connect(dialog, &QProgressDialog::canceled, ticker, &QTimer::stop);
    QObject::connect(dialog, &QObject::destroyed, cancel);
    options.progress = [shared](double share) {
        shared->permille = static_cast<int>(share * 999);
        return !shared->cancelled;
    };
    const auto finish = [dialog, done](bool good, const Text& text) {
        dialog->deleteLater();
        done(good, text);
    };
    runInBackground(
        dialog,
        [recordingPath, path, options, origin] {
            const auto recording = Recording::open(recordingPath);
            if (recording->origin() != origin.value_or(recording->origin())) {
                throw Error(ErrorCode::File,
                            Text::tr("%1 now holds another recording than the one shown, so nothing was exported.")
                                .arg(recordingPath));
            }

            return sentences({exportNotice(exportCsv(*recording, path, options), path),
                              exportCaveat(*recording, options),
                              recording->isDamaged() ? recording->damageNotice() : Text()});
        },
        [finish](const Text& notice) { finish(/*good=*/true, notice); },
        [finish](const Error& error) { finish(/*good=*/false, error.text()); });
}

} // namespace r7::ui
