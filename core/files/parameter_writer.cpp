// Writes parameter files: afresh, or by editing the user's text as little as possible.
#include "core/files/parameter_file.h"
#include "core/files/toml_document.h"
#include "core/parameters/decimal.h"

#include <QRegularExpression>

namespace r7 {
namespace {

struct Line {
    QString key;
    QString literal; // empty if the key is unset
    QString comment;

    QString table() const { return key.contains('.') ? key.section('.', 0, -2) : QString(); }
    QString text() const {
        const QString assignment = key.section('.', -1) + " = " + literal;
        return comment.isEmpty() ? assignment : assignment.leftJustified(34) + "  # " + comment;
    }
};

QString literalOf(const Descriptor& descriptor, const Value& value) {
    QString text = formatValue(descriptor, value);
    if (descriptor.kind == Kind::Choice) {
        return tomlString(text);
    }
    if (descriptor.kind == Kind::Curve && std::get<Table>(value).size() > 4) {
        return "[\n    " + text.mid(1, text.size() - 2).replace("], ", "],\n    ") + ",\n]";
    }
    return text;
}

int oldestFormatFor(const ParameterFile& file) {
    if (!file.checks.empty()) {
        return 5;
    }
    if (!file.use.isEmpty()) {
        return 4;
    }
    if (std::ranges::any_of(file.units, [](const auto& entry) { return !entry.second.madeFor.empty(); })) {
        return 3;
    }
    return file.units.empty() && !file.registers ? 1 : 2;
}

QString assignmentsOf(const Model& model, const ParameterSet& values) {
    QStringList assignments;
    for (const auto& [key, value] : values) {
        assignments << key + '=' + formatValue(model.parameter(key), value).remove(' ');
    }
    return assignments.join(' ');
}

/// Every key that the model has, set or not, in file order.
std::vector<Line> linesOf(const ParameterFile& file) {
    const auto optional = [](const QString& text) { return text.isEmpty() ? QString() : tomlString(text); };
    std::vector<Line> lines{{"format", QString::number(oldestFormatFor(file))},
                            {"model", tomlString(file.model->name)},
                            {"station", "0x" + hex(file.station)},
                            {"name", optional(file.name)},
                            {"serial", optional(file.serial)},
                            {"notes", optional(file.notes)},
                            {"use", optional(file.use)}};
    for (const Descriptor& descriptor : file.model->parameters) {
        const auto value = valueOf(file.values, descriptor.key);
        lines.push_back(
            {descriptor.key, value ? literalOf(descriptor, *value) : QString(), allowedValues(descriptor).english()});
    }

    const auto real = [](const std::optional<double>& value) {
        const QString digits = value ? formatReal(*value) : QString();
        return !value || digits.contains('.') ? digits : digits + ".0";
    };
    for (const Channel& channel : measuredChannels(*file.model)) {
        const ChannelUnit unit = file.units.contains(channel.id) ? file.units.at(channel.id) : ChannelUnit();
        const QString table = "units." + channel.id + '.';
        lines.insert(lines.end(),
                     {{table + "unit", optional(unit.unit)},
                      {table + "zero", real(unit.full || unit.zero != 0 ? std::optional(unit.zero) : std::nullopt)},
                      {table + "full", real(unit.full)},
                      {table + "per_count", real(unit.perCount)},
                      {table + "made_for", optional(assignmentsOf(*file.model, unit.madeFor))}});
    }
    for (const Channel& channel : measuredChannels(*file.model)) {
        const CheckPlan plan = file.checks.contains(channel.id) ? file.checks.at(channel.id) : CheckPlan();
        const QString table = "check." + channel.id + '.';
        lines.insert(lines.end(), {{table + "points", pointsText(plan)},
                                   {table + "tolerance", real(plan.tolerance)},
                                   {table + "interval_months",
                                    plan.intervalMonths ? QString::number(*plan.intervalMonths) : QString()}});
    }
    lines.push_back({"watch.register", file.registers ? tomlString(file.registers->text()) : QString()});
    return lines;
}

QStringList commentsIn(const QString& text) {
    static const QRegularExpression stringOrComment(R"("(?:[^"\\\n]|\\.)*+"|'[^'\n]*'|(#[^\n]*))");
    // A damaged text can hold these, and TOML allows none in a comment.
    static const QRegularExpression control(R"([\x00-\x08\x0A-\x1F\x7F])");
    QStringList comments;
    for (const QRegularExpressionMatch& match : stringOrComment.globalMatch(text)) {
        if (match.capturedLength(1) > 0) {
            comments << match.captured(1).remove(control);
        }
    }
    return comments;
}

qsizetype lineStart(const QString& text, qsizetype at) {
    return at == 0 ? 0 : text.lastIndexOf(u'\n', at - 1) + 1;
}

void replaceEntry(QString& text, const TomlEntry& entry, const Line& line) {
    const qsizetype start = lineStart(text, entry.begin);
    // Comments between a table's points move above it.
    QStringList kept = entry.type == TomlEntry::Type::Array ? commentsIn(text.mid(entry.begin, entry.end - entry.begin))
                                                            : QStringList();
    if (line.literal.isEmpty()) {
        const qsizetype end = text.indexOf(u'\n', entry.end) + 1;
        kept += commentsIn(text.mid(entry.end, end - entry.end));
        kept.removeAll("# " + line.comment);
        text.remove(start, end - start);
    } else {
        text.replace(entry.begin, entry.end - entry.begin, line.literal);
    }
    if (!kept.isEmpty()) {
        text.insert(start, kept.join('\n') + '\n');
    }
}

void insertEntry(QString& text, const TomlDocument& document, const Line& line) {
    const TomlEntry* last = nullptr;
    for (const TomlEntry& entry : document.entries) {
        if (Line{entry.key}.table() == line.table()) {
            last = &entry;
        }
    }

    const auto header = document.tableLines.find(line.table());
    const bool hasHeader = header != document.tableLines.end();
    if (last != nullptr) {
        const QString prefix = hasHeader || line.table().isEmpty() ? QString() : line.table() + '.';
        text.insert(text.indexOf(u'\n', last->end) + 1, prefix + line.text() + '\n');
    } else if (hasHeader) {
        text.insert(text.section(u'\n', 0, header->second - 1).size() + 1, line.text() + '\n');
    } else {
        text += "\n[" + line.table() + "]\n" + line.text() + '\n';
    }
}

} // namespace

QString renderParameterFile(const ParameterFile& file) {
    QString text;
    QString table;
    for (const Line& line : linesOf(file)) {
        if (line.literal.isEmpty()) {
            continue;
        }
        if (line.table() != table) {
            table = line.table();
            text += "\n[" + table + "]\n";
        }
        text += line.text() + '\n';
    }
    return text;
}

QString updateParameterFile(const QString& source, const ParameterFile& file) {
    const ParameterFile old = parseParameterFile(source).file;
    QString text = QString(source).replace("\r\n", "\n");
    if (old.model != nullptr && old.model->deviceCode == file.model->deviceCode) {
        if (!text.endsWith('\n')) {
            text += '\n';
        }

        const std::vector<Line> before = linesOf(old);
        const std::vector<Line> after = linesOf(file);
        for (std::size_t i = 0; i < after.size(); ++i) {
            if (after[i].literal == before[i].literal) {
                continue;
            }
            const TomlDocument document = parseToml(text);
            if (const TomlEntry* entry = document.find(after[i].key)) {
                replaceEntry(text, *entry, after[i]);
            } else if (!after[i].literal.isEmpty()) {
                insertEntry(text, document, after[i]);
            }
        }
    }

    // Layouts such as inline tables can defeat the edits. The comments then move to the top of a fresh text.
    if (const ParsedFile check = parseParameterFile(text); !check.complete || check.file != file) {
        const QStringList comments = commentsIn(QString(source).remove('\r'));
        text = (comments.isEmpty() ? QString() : comments.join('\n') + "\n\n") + renderParameterFile(file);
    }
    return source.contains("\r\n") ? text.replace("\n", "\r\n") : text;
}

} // namespace r7
