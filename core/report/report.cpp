#include "core/report/report.h"

#include "core/device/access.h"
#include "core/files/csv.h"
#include "core/mechatrolink/binding.h"
#include "core/parameters/decimal.h"
#include "core/report/report_content.h"
#include "core/status/lapse.h"
#include "core/status/station_faults.h"
#include "core/status/upkeep.h"

#include <QDir>
#include <QFileInfo>

namespace r7 {
namespace {

std::optional<Reading> liveDataOf(Device& device) {
    try {
        return retrying(device, [&device] { return device.latestReading(); });
    } catch (const Error& error) {
        if (error.code() != ErrorCode::Unsupported) {
            throw;
        }
        return std::nullopt;
    }
}

std::vector<LiveFault> liveFaultsOf(const ReportEntry& entry, const Verification& read, const Proofs& proofs) {
    if (!entry.live) {
        return {};
    }

    const ParameterFile& file = entry.file;
    const bool isFileConfirmed = isFinished(standingsOf(file, read.values, read.reach, proofs));
    const FaultBasis basis =
        faultBasisOf(file, entry.profile, file.values, merged(valuesIn(proofs), read.values), isFileConfirmed);
    const std::vector<LiveFault> faults = faultsOf(*entry.live, entry.profile, basis);
    return faults.empty() && !entry.live->current ? std::vector{silenceAt(*entry.live)} : faults;
}

} // namespace

Text addReading(ReportEntry& entry, Device& device, const QString& link, const BackupStore& store) {
    const DeviceInfo& info = device.info();
    requireModel(info.identity, *entry.file.model);
    entry.unit = info.identity;
    const ParameterSet values = readModule(device);
    entry.live = liveDataOf(device);
    entry.profile = info.profile;
    retrying([&] { confirmUnit(device); });

    entry.verification = {QDateTime::currentDateTime(), values, info.reach, info.identity.simulated, link};
    return Record(store).noteVisit(entry.path, info, values, entry.file.values);
}

bool isOfOneStation(const Error& error) {
    return error.isAnswerLost() || error.code() == ErrorCode::NoStation || error.code() == ErrorCode::Busy ||
           error.code() == ErrorCode::Refused;
}

Text notAnswering(const Error& error) {
    return Text::tr("The module is not answering. %1").arg(error.text());
}

void addHistory(ReportEntry& entry, const BackupStore& store) {
    const Record record(store);
    const Subject subject{entry.file, entry.path, entry.unit, entry.link};
    History history = record.historyOf(subject);
    history.trouble = sentences({entry.unreadable, history.trouble});

    const bool readNow = entry.verification.has_value();
    const Verification read = entry.verification.value_or(Verification());
    entry.status = statusOf(entry.file, read.values, read.reach, history, liveFaultsOf(entry, read, history.proofs));
    entry.standings = entry.status->values;
    entry.replaced = history.replaced;
    entry.isAmongStrangers = history.isAmongStrangers;
    if (!history.unit.serial.isEmpty()) {
        entry.unit = history.unit;
    }

    // Rehearsals and the work on units that were not identified are listed too, though they do not count.
    for (const JournalEntry& event : record.journalFor(subject)) {
        if (checkIn(event)) {
            entry.checks.push_back(event);
        } else if (event.isCalibration()) {
            entry.calibrations.push_back(event);
        }
    }
    for (const JournalEntry& event : history.journal) {
        if (event.event == journal::write && !readNow) {
            // A write that saw only some parameters went by messages, which read the angle offset roughly.
            const bool whole = event.verified.size() == entry.file.model->parameters.size();
            entry.verification = {event.time, event.verified, whole ? ReachMap() : m3::messageReach(*entry.file.model),
                                  event.simulated};
        }
    }
}

namespace report {

namespace {

Text withDoubt(const Text& label, const JournalEntry& event) {
    return event.isUnsure ? Text::tr("%1 (the module was not identified)").arg(label) : label;
}

/// The journal names settings in English, whatever the language was.
QString detailOf(const Model& model, const JournalEntry& event) {
    QStringList parts = event.detail.split(", ");
    for (QString& part : parts) {
        const auto setting =
            std::ranges::find(model.parameters, part, [](const Descriptor& each) { return each.label.english(); });
        if (setting != model.parameters.end()) {
            part = setting->label;
        }
    }
    return parts.join(", ");
}

/// An entry that was filled in without addHistory() is judged by what it holds.
StationStatus statusIn(const ReportEntry& entry) {
    if (entry.status) {
        return *entry.status;
    }

    History history;
    std::ranges::merge(entry.calibrations, entry.checks, std::back_inserter(history.journal), {}, &JournalEntry::time,
                       &JournalEntry::time);
    for (const Standing& each : entry.standings) {
        if (each.proof) {
            history.proofs[each.descriptor->key] = *each.proof;
        }
    }
    const Verification read = entry.verification.value_or(Verification());
    return statusOf(entry.file, read.values, read.reach, history);
}

Text progressOf(const ReportEntry& entry, const StationStatus& status) {
    const Text state = status.isFinished ? Text::tr("Finished") : Text::tr("NOT FINISHED");
    return isSimulated(entry) ? Text::tr("%1 (simulated)").arg(state) : state;
}

/// What whoever signs for a pass must know of it.
QStringList limitsOf(const StationStatus& status, const CheckStatus& last) {
    if (last.verdict() != CheckVerdict::Passed) {
        return {};
    }

    Text failure;
    for (const CheckStatus& each : status.checks) {
        if (each.check.channel == last.check.channel && each.verdict() == CheckVerdict::Failed) {
            failure = Text::tr("An earlier check failed (%1), and the module has not been adjusted since.")
                          .arg(each.check.extent());
        }
    }
    return {last.check.extent(), last.check.blindSpot(), failure};
}

/// The check that counts and, if that is one as left, the first as found since the one as left before it.
std::vector<const CheckStatus*> lastVisit(const StationStatus& status, const CheckStatus& last) {
    constexpr int longestVisit = 30; // days; it only decides what is shown
    const CheckStatus* found = nullptr;
    for (const CheckStatus* each = &last; last.check.asLeft && each != status.checks.data();) {
        --each;
        if (each->check.channel != last.check.channel) {
            continue;
        }
        if (std::abs(each->entry.time.daysTo(last.entry.time)) > longestVisit ||
            (each->check.asLeft && found != nullptr)) {
            break;
        }
        found = each->check.asLeft ? found : each;
    }
    return found == nullptr ? std::vector{&last} : std::vector{found, &last};
}

} // namespace

bool isSimulated(const ReportEntry& entry) {
    return (entry.unit && entry.unit->simulated) || (entry.verification && entry.verification->simulated) ||
           std::ranges::any_of(entry.calibrations, &JournalEntry::simulated) ||
           std::ranges::any_of(entry.checks, &JournalEntry::simulated) ||
           std::ranges::any_of(entry.standings,
                               [](const Standing& each) { return each.proof && each.proof->simulated; });
}

Text simulatedNotice() {
    return Text::tr("SIMULATED: the readings in this report come from a simulator, not from a physical module.");
}

QStringList faults(const ReportEntry& entry) {
    const std::vector<Text> found = statusIn(entry).faults;
    return {found.begin(), found.end()};
}

QStringList leftToDo(const ReportEntry& entry) {
    const StationStatus status = statusIn(entry);
    return {status.todo.begin() + std::ssize(status.faults), status.todo.end()};
}

QStringList marks(const ReportEntry& entry) {
    QStringList lines;
    for (const CalibrationStatus& calibration : statusIn(entry).calibrations) {
        if (calibration.isMarked()) {
            lines << calibration.text();
        }
    }
    for (const Text& caveat : statusIn(entry).caveats) {
        lines << caveat;
    }
    if (entry.isUnsaved) {
        lines << Text::tr("The report has edits that were not saved in the station's file.");
    }
    return lines;
}

std::vector<QStringList> facts(const ReportEntry& entry) {
    const ParameterFile& file = entry.file;
    std::vector<QStringList> rows;
    const auto add = [&rows](const Text& label, const QString& value) {
        if (!value.isEmpty()) {
            rows.push_back({label.str(), value});
        }
    };

    add(Text::tr("Name"), file.name);
    add(Text::tr("Model"), file.model->name);
    add(Text::tr("Station"), hex(file.station) + 'H');
    add(Text::tr("Serial number"), entry.unit ? entry.unit->serial : file.serial);
    if (entry.unit && entry.unit->serial != file.serial) {
        add(Text::tr("Serial number in the file"), file.serial);
    }

    add(Text::tr("Module before"),
        entry.replaced ? sentences({entry.replaced->text(), entry.replaced->failure}) : Text());
    add(Text::tr("Firmware"), entry.unit ? firmwareText(*entry.unit) : QString());
    add(Text::tr("File"), QFileInfo(entry.path).fileName());
    add(Text::tr("Notes"), file.notes);
    add(Text::tr("Used as"), file.model->use(file.use).label);

    for (const Channel& channel : channelsOf(file, file.values)) {
        if (const auto unit = file.units.find(channel.id); unit != file.units.end()) {
            add(Text::tr("Unit: %1").arg(channel.label), describe(unit->second));
        }
    }

    for (const Channel& channel : channelsOf(file, file.values)) {
        if (const auto plan = file.checks.find(channel.id); plan != file.checks.end()) {
            add(Text::join({channel.label, Text::tr("Accuracy check")}, " · "),
                describe(plan->second, channel.bestScale().unit));
        }
    }

    add(Text::tr("Progress"), progressOf(entry, statusIn(entry)));
    add(Text::tr("Faults"), faults(entry).join('\n'));
    add(Text::tr("Left to do"), leftToDo(entry).join('\n'));
    add(Text::tr("Marked by the user"), marks(entry).join('\n'));
    if (!entry.standings.empty()) {
        add(Text::tr("Values"), summaryOf(entry.standings));
    }
    if (entry.notOnLink) {
        add(Text::tr("Link"), Text::tr("Not on this connection"));
    }

    if (const auto& read = entry.verification; read && !read->values.empty()) {
        const std::vector<DiffRow> compared = diff(*file.model, file.values, read->values, read->reach);
        add(Text::tr("Link"), read->link);
        add(Text::tr("Verified"),
            Text::tr("%1: %2 match, %3 differ, %4 not read")
                .arg(timeText(read->time), countOf(compared, Comparison::Same),
                     countOf(compared, Comparison::Different), countOf(compared, Comparison::OnlyLeft)));
    } else {
        add(Text::tr("Verified"), Text::tr("Not verified against a module"));
    }
    return rows;
}

std::vector<ParameterRow> parameters(const ReportEntry& entry) {
    std::vector<ParameterRow> rows;
    const Model& model = *entry.file.model;
    for (const Descriptor& descriptor : model.parameters) {
        const auto value = valueOf(entry.file.values, descriptor.key);
        const auto read = entry.verification ? valueOf(entry.verification->values, descriptor.key) : std::nullopt;
        Text verdict = Text::tr("Not read");
        const auto standing = std::ranges::find(entry.standings, &descriptor, &Standing::descriptor);
        if (standing != entry.standings.end() && standing->state != Standing::State::Differs &&
            (standing->state != Standing::State::Open || !read || *read == value)) {
            verdict = standing->text();
        } else if (read && value &&
                   sameAtResolution(*value, *read, reachOf(entry.verification->reach, descriptor.key).resolution)) {
            verdict = Text::tr("Matches");
        } else if (read) {
            verdict =
                value ? Text::tr("DIFFERS: %1").arg(displayValue(descriptor, *read)) : displayValue(descriptor, *read);
        }
        rows.push_back({&descriptor, value, value && *value != descriptor.factory, verdict});
    }
    return rows;
}

std::vector<QStringList> calibrations(const ReportEntry& entry) {
    std::vector<QStringList> rows;
    for (const JournalEntry& event : entry.calibrations) {
        Text label = withDoubt(labelOfStep(*entry.file.model, event.event), event);
        if (event.result == JournalEntry::Result::Unknown) {
            label = Text::tr("%1, result unknown").arg(label);
        } else if (event.result == JournalEntry::Result::Off) {
            label = Text::tr("%1, reading wrong afterwards").arg(label);
        } else if (event.byHand) {
            label = Text::tr("%1, to be entered by hand").arg(label);
        }

        rows.push_back({timeText(event.time), (event.simulated ? Text::tr("%1 (simulated)").arg(label) : label).str(),
                        detailOf(*entry.file.model, event), event.before, event.after});
        if (!event.measured.isEmpty()) {
            rows.back() << Text::tr("The meter read %1").arg(event.measured);
        } else if (event.load) {
            rows.back() << event.load->text();
        }
    }
    return rows;
}

std::vector<QStringList> headingRows(const ReportHeading& heading) {
    std::vector<QStringList> rows{{Text::tr("Customer"), heading.customer},
                                  {Text::tr("Site"), heading.site},
                                  {Text::tr("Machine"), heading.machine},
                                  {Text::tr("Engineer"), heading.engineer}};
    std::erase_if(rows, [](const QStringList& row) { return row[1].isEmpty(); });
    return rows;
}

Text titleOf(const ReportEntry& entry, const JournalEntry& check) {
    const AccuracyCheck data = checkIn(check).value();
    const Text label = labelOfChannel(*entry.file.model, data.channel);
    return withDoubt(Text::join({label, data.stage(), timeText(check.time)}, " · "), check);
}

Text verdictOf(const ReportEntry& entry, const JournalEntry& check) {
    return verdictOf(entry, check, Caveats::All);
}

Text verdictOf(const ReportEntry& entry, const JournalEntry& check, Caveats wanted) {
    const Text measured = checkIn(check).value().verdict();
    for (const CheckStatus& each : statusIn(entry).checks) {
        if (each.entry.time == check.time && each.entry.detail == check.detail) {
            if (!each.lapse.isEmpty()) {
                return Text::tr("%1 Its result was: %2").arg(each.text(), measured);
            }
            const Text own = each.check.passes() ? each.check.blindSpot() : Text();
            const Text caveats =
                wanted == Caveats::Own ? own : sentences({caveatsOf(*entry.file.model, each.check), outlookOf(each)});
            return caveats.isEmpty() ? each.check.verdict() : Text("%1\n%2").arg(each.check.verdict(), caveats);
        }
    }
    return Text::tr("%1 Its result was: %2").arg(Text::tr("This check is not valid for this module."), measured);
}

std::vector<JournalEntry> lastChecks(const ReportEntry& entry) {
    const StationStatus status = statusIn(entry);
    std::map<QString, std::vector<JournalEntry>> byChannel;
    for (const JournalEntry& event : entry.checks) {
        byChannel[checkIn(event).value().channel] = {event};
    }
    for (const CheckStatus& last : status.checks) {
        if (last.counts) {
            std::vector<JournalEntry>& visit = byChannel[last.check.channel] = {};
            std::ranges::transform(lastVisit(status, last), std::back_inserter(visit), &CheckStatus::entry);
        }
    }

    std::vector<JournalEntry> checks;
    for (const auto& [channel, visit] : byChannel) {
        checks.insert(checks.end(), visit.begin(), visit.end());
    }
    return checks;
}

Text referenceOf(const AccuracyCheck& check) {
    return check.reference.isEmpty() ? Text::tr("No reference was entered.")
                                     : Text::tr("Reference: %1").arg(check.reference);
}

std::vector<QStringList> summary(const std::vector<ReportEntry>& entries) {
    std::vector<QStringList> rows{
        {Text::tr("Station"), Text::tr("Serial number"), Text::tr("Progress"), Text::tr("Accuracy check")}};
    for (const ReportEntry& entry : entries) {
        const StationStatus status = statusIn(entry);
        QStringList checks;
        for (const CheckStatus& each : status.checks) {
            if (each.counts) {
                checks << Text("%1: %2").arg(titleOf(entry, each.entry), each.text()) << limitsOf(status, each);
            }
        }

        const Text unseen = entry.live ? Text() : Text::tr("No live data was read, so faults could not be seen.");
        const Text assumed =
            status.isFinished || !checks.isEmpty() ? assumptionText(*entry.file.model, status.assumed) : Text();
        QStringList progress{progressOf(entry, status), summaryOf(entry.standings), unseen};
        (checks.isEmpty() ? progress : checks) << assumed;
        progress.removeAll(QString());
        checks.removeAll(QString());
        const bool hadFailed = entry.replaced && !entry.replaced->failure.isEmpty();
        const QString oldFailure =
            hadFailed ? '\n' + Text("%1: %2").arg(Text::tr("Module before"), entry.replaced->failure).str() : QString();
        const Text none =
            status.checks.empty() ? Text::tr("None in the logbook.") : Text::tr("None of a channel that is in use.");
        rows.push_back(
            {QString("%1 %2\n%3").arg(hex(entry.file.station), entry.file.model->shortName, entry.file.name).trimmed(),
             QStringList{entry.unit ? entry.unit->serial : entry.file.serial,
                         entry.replaced ? entry.replaced->text() : Text()}
                 .join('\n')
                 .trimmed(),
             progress.join('\n'), (checks.isEmpty() ? none.str() : checks.join('\n')) + oldFailure});
    }
    return rows;
}

std::vector<QStringList> checkFigures(const std::vector<ReportEntry>& entries) {
    std::vector<QStringList> rows{{Text::tr("Channel"), Text::tr("Accuracy check"), Text::tr("Deviation"),
                                   Text::tr("Tolerance ±"), Text::tr("Drift"), Text::tr("Next due"), Text::tr("By"),
                                   Text::tr("Reference")}};
    for (const ReportEntry& entry : entries) {
        const StationStatus status = statusIn(entry);
        for (const CheckStatus& last : status.checks) {
            for (const CheckStatus* each : last.counts ? lastVisit(status, last) : std::vector<const CheckStatus*>()) {
                // An adjustment outdates the check as found, but what it found is the point of it.
                const AccuracyCheck& check = each->check;
                const Text measured = check.passes() ? Text::tr("within tolerance") : Text::tr("FAIL");
                const Text current = each->lapse.isEmpty() ? each->text() : Text::tr("Outdated");
                rows.push_back(
                    {hex(entry.file.station) + ' ' + labelOfChannel(*entry.file.model, check.channel).str(),
                     Text("%1 %2\n%3")
                         .arg(check.stage(), timeText(each->entry.time).left(10), each == &last ? current : measured),
                     check.format(check.worstError()), check.format(check.tolerance),
                     each->drift ? check.format(*each->drift) : QString(), each->due.toString(Qt::ISODate),
                     each->entry.by,
                     QStringList{check.reference.isEmpty() ? referenceOf(check).str() : check.reference, check.range()}
                         .join('\n')
                         .trimmed()});
            }
        }
    }
    return rows;
}

QStringList signatures() {
    return {Text::tr("Commissioned by"), Text::tr("Checked by"), Text::tr("Approved by")};
}

} // namespace report

QString machineNameOf(const std::vector<ReportEntry>& entries) {
    const auto saved = std::ranges::find_if(entries, [](const ReportEntry& entry) { return !entry.path.isEmpty(); });
    return saved == entries.end() ? QString() : QFileInfo(saved->path).absoluteDir().dirName();
}

QByteArray reportCsv(const std::vector<ReportEntry>& entries, const QDateTime& made, const ReportHeading& heading) {
    // Scripts may look for this first cell, so it keeps its released words.
    QString text = csvRow({Text::tr("Commissioning record", "first cell of the CSV"), timeText(made)});
    for (const QStringList& row : report::headingRows(heading)) {
        text += csvRow(row);
    }

    for (const ReportEntry& entry : entries) {
        text += "\r\n";
        if (report::isSimulated(entry)) {
            text += csvRow({report::simulatedNotice()});
        }

        for (const QStringList& fact : report::facts(entry)) {
            text += csvRow(fact);
        }
        text += csvRow({Text::tr("Key"), Text::tr("Parameter"), Text::tr("Value"), Text::tr("Unit"),
                        Text::tr("Default"), Text::tr("Changed"), Text::tr("Module")});

        Table curve;
        const std::vector<Channel> channels = channelsOf(entry.file, entry.file.values);
        for (const report::ParameterRow& row : report::parameters(entry)) {
            const Descriptor& descriptor = *row.descriptor;
            const auto cell = [&](const Value& value) {
                return descriptor.kind == Kind::Curve ? QString::number(std::get<Table>(value).size())
                                                      : formatValue(descriptor, value);
            };

            QStringList cells{descriptor.key,
                              entry.file.model->fullLabel(descriptor),
                              row.value ? cell(*row.value) : QString(),
                              descriptor.unit,
                              cell(descriptor.factory),
                              row.changed ? "*" : "",
                              row.verdict};
            if (const auto scale = ownScaleOf(descriptor, channels); scale && row.value) {
                cells << scale->format(static_cast<double>(std::get<std::int64_t>(*row.value)));
            }

            text += csvRow(cells);
            if (descriptor.kind == Kind::Curve && row.value) {
                curve = std::get<Table>(*row.value);
            }
        }

        if (!curve.empty()) {
            text += csvRow({"No.", "X (%)", "Y (%)"});
        }

        for (std::size_t i = 0; i < curve.size(); ++i) {
            text += csvRow({QString::number(i + 1), formatDecimal(curve[i].x, 2), formatDecimal(curve[i].y, 2)});
        }

        for (const QStringList& row : report::calibrations(entry)) {
            text += csvRow(QStringList{Text::tr("Calibration")} + row);
        }

        for (const JournalEntry& event : entry.checks) {
            const AccuracyCheck check = checkIn(event).value();
            QStringList head{Text::tr("Accuracy check"), report::titleOf(entry, event),
                             report::verdictOf(entry, event)};
            if (!check.reference.isEmpty()) {
                head << report::referenceOf(check);
            }
            text += csvRow(head);
            for (const QStringList& row : check.rows()) {
                text += csvRow(row);
            }
        }
    }

    text += "\r\n";
    for (const QString& role : report::signatures()) {
        text += csvRow({role, {}, Text::tr("Date"), {}});
    }
    return byteOrderMark + text.toUtf8();
}

} // namespace r7
