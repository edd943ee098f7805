#include "core/files/report.h"

#include "core/commit/access.h"
#include "core/files/csv.h"
#include "core/files/report_content.h"
#include "core/mechatrolink/binding.h"
#include "core/parameters/decimal.h"

#include <QFileInfo>

namespace r7 {

void addHistory(ReportEntry& entry, const BackupStore& store) {
    if (!entry.unit && entry.file.serial.isEmpty()) {
        return;
    }
    const Identity unit = entry.unit.value_or(unitOf(entry.file));
    const bool readNow = entry.verification.has_value();
    for (const JournalEntry& event : store.journal(unit)) {
        if (event.event != "write") {
            entry.calibrations.push_back(event);
        } else if (!readNow) {
            // A write that saw only some parameters went by messages, which read the angle offset roughly.
            const bool whole = event.verified.size() == unit.model->parameters.size();
            entry.verification = {event.time, event.verified, whole ? ReachMap() : m3::messageReach(*unit.model),
                                  event.simulated};
        }
    }
}

namespace report {

bool isSimulated(const ReportEntry& entry) {
    return (entry.verification && entry.verification->simulated) ||
           std::ranges::any_of(entry.calibrations, &JournalEntry::simulated);
}

Text simulatedNotice() {
    return Text::tr("SIMULATED: the readings in this record come from a simulator, not from a physical module.");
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
    add(Text::tr("Firmware"), entry.unit ? firmwareText(*entry.unit) : QString());
    add(Text::tr("File"), QFileInfo(entry.path).fileName());
    add(Text::tr("Notes"), file.notes);
    if (const auto& read = entry.verification) {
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
        if (read && value &&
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
        const auto action = std::ranges::find(entry.file.model->actions, event.event.section('.', -1), &Action::id);
        Text label = action != entry.file.model->actions.end() ? action->label : Text(event.event);
        if (event.event.startsWith("ch")) {
            label = Text::join({Text::tr("Channel %1").arg(event.event.mid(2, 1)), label}, " · ");
        }
        rows.push_back({timeText(event.time), (event.simulated ? Text::tr("%1 (simulated)").arg(label) : label).str(),
                        event.detail});
    }
    return rows;
}

QStringList signatures() {
    return {Text::tr("Commissioned by"), Text::tr("Checked by"), Text::tr("Approved by")};
}

} // namespace report

QByteArray reportCsv(const std::vector<ReportEntry>& entries, const QDateTime& made) {
    QString text = csvRow({Text::tr("Commissioning record"), timeText(made)});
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
        for (const report::ParameterRow& row : report::parameters(entry)) {
            const Descriptor& descriptor = *row.descriptor;
            const auto cell = [&](const Value& value) {
                return descriptor.kind == Kind::Curve ? QString::number(std::get<Table>(value).size())
                                                      : formatValue(descriptor, value);
            };
            text += csvRow({descriptor.key, entry.file.model->fullLabel(descriptor),
                            row.value ? cell(*row.value) : QString(), descriptor.unit, cell(descriptor.factory),
                            row.changed ? "*" : "", row.verdict});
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
    }
    text += "\r\n";
    for (const QString& role : report::signatures()) {
        text += csvRow({role, {}, Text::tr("Date"), {}});
    }
    return byteOrderMark + text.toUtf8();
}

} // namespace r7
