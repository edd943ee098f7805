#include "core/files/toml_document.h"

#include "core/parameters/decimal.h"

#include <QRegularExpression>

#include <set>
#include <toml++/toml.h>

namespace r7 {
namespace {

QRegularExpressionMatchIterator stringsAndComments(const QString& source) {
    static const QRegularExpression inert(
        R"("""(?:[^"\\]++|\\.|"(?!""))*+"{3,5}|'''.*?'{3,5}|"(?:[^"\\\n]++|\\.)*+"|'[^'\n]*+'|#[^\n]*+)",
        QRegularExpression::DotMatchesEverythingOption);
    return inert.globalMatch(source);
}

/// The spaces, digits and signs of an input method or a mail become plain ones, except in strings and comments.
/// Every character keeps its place.
QString withPlainSigns(const QString& source) {
    constexpr char16_t toFullWidth = 0xFEE0;
    const QStringView spaces = u"\u3000\u00A0\u202F\u2007";
    const QStringView signs = u"０１２３４５６７８９ｘＡＢＣＤＥＦ＝．＋－";

    QString plain = source;
    QRegularExpressionMatchIterator skips = stringsAndComments(source);
    for (qsizetype at = 0; at < source.size(); ++at) {
        if (skips.hasNext() && skips.peekNext().capturedStart() == at) {
            at = skips.next().capturedEnd() - 1;
        } else if (spaces.contains(source[at])) {
            plain[at] = u' ';
        } else if (signs.contains(source[at])) {
            plain[at] = QChar(source[at].unicode() - toFullWidth);
        }
    }
    return plain;
}

/// Counts brackets and the dots of keys, both of which make a parser recurse.
int lineNestedTooDeep(const QString& source) {
    QRegularExpressionMatchIterator skips = stringsAndComments(source);
    int depth = 0;
    int dots = 0;
    for (qsizetype at = 0; at < source.size(); ++at) {
        if (skips.hasNext() && skips.peekNext().capturedStart() == at) {
            at = skips.next().capturedEnd() - 1;
            continue;
        }

        const QChar c = source[at];
        if (c == u'[' || c == u'{') {
            ++depth;
        } else if (c == u']' || c == u'}') {
            depth = std::max(0, depth - 1);
        } else if (c == u'.') {
            ++dots;
        } else if (c == u',' || c == u'=' || c == u'\n') {
            dots = 0;
        }

        if (depth > tomlNestingLimit || dots > tomlNestingLimit) {
            return static_cast<int>(QStringView(source).left(at).count(u'\n')) + 1;
        }
    }
    return 0;
}

std::pair<TomlEntry::Type, QString> contentOf(const toml::node& node) {
    using Type = TomlEntry::Type;
    if (const auto* integer = node.as_integer()) {
        return {Type::Integer, QString::number(integer->get())};
    }

    // The shortest digits that give the same double are the digits that were typed.
    if (const auto* real = node.as_floating_point()) {
        return {Type::Real, formatReal(real->get())};
    }
    if (const auto* string = node.as_string()) {
        return {Type::String, QString::fromStdString(string->get())};
    }
    if (const auto* boolean = node.as_boolean()) {
        return {Type::Boolean, boolean->get() ? "true" : "false"};
    }

    if (const auto* array = node.as_array()) {
        QStringList items;
        for (const toml::node& item : *array) {
            const auto [type, text] = contentOf(item);
            items << (type == Type::String ? tomlString(text) : text);
        }
        return {Type::Array, '[' + items.join(", ") + ']'};
    }
    return {Type::Other, "?"};
}

class Flattener {
public:
    Flattener(const QString& source, TomlDocument& document) : source_(source), document_(document) {
        for (qsizetype at = source.indexOf(u'\n'); at >= 0; at = source.indexOf(u'\n', at + 1)) {
            lineStarts_.push_back(at + 1);
        }
    }

    void add(const toml::table& table, const QString& prefix) {
        for (const auto& [name, node] : table) {
            const QString key =
                prefix + QString::fromUtf8(name.data(), static_cast<qsizetype>(name.length())).trimmed().toLower();
            const int line = static_cast<int>(node.source().begin.line);
            const qsizetype begin = offsetOf(node.source().begin);
            if (const auto* inner = node.as_table()) {
                if (QStringView(source_).mid(begin).startsWith(u'[')) {
                    document_.tableLines[key] = line;
                }
                add(*inner, key + '.');
            } else if (!seen_.insert(key).second) {
                document_.problems.push_back(
                    {.key = key, .text = Text::tr("This key appears twice. Delete one of them."), .line = line});
            } else {
                const auto [type, text] = contentOf(node);
                document_.entries.push_back({key, type, text, line, begin, offsetOf(node.source().end)});
            }
        }
    }

private:
    /// toml++ counts code points from 1.
    qsizetype offsetOf(const toml::source_position& position) const {
        qsizetype at = lineStarts_[std::clamp<std::size_t>(position.line, 1, lineStarts_.size()) - 1];
        for (unsigned column = 1; column < position.column && at < source_.size(); ++column) {
            at += source_[at].isHighSurrogate() ? 2 : 1;
        }
        return std::min(at, source_.size());
    }

    const QString& source_;
    TomlDocument& document_;
    std::vector<qsizetype> lineStarts_{0};
    std::set<QString> seen_;
};

Text syntaxAdvice(const QString& line) {
    static const QRegularExpression fullWidth(R"([\x{3000}\x{FF01}-\x{FF5E}\x{201C}\x{201D}\x{00A0}\x{2212}])");
    static const QRegularExpression decimalComma(R"(=\s*[+-]?\d+,\d)");
    static const QRegularExpression bareStation(R"(\A\s*station\s*=\s*([0-9A-F]{1,2})H?\s*(#|\z))",
                                                QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression leadingZero(R"(=\s*[+-]?0\d)");
    static const QRegularExpression oddSpace(R"([\x{00A0}\x{202F}\x{2007}\x{200B}\x{FEFF}])");

    if (line.section('#', 0, 0).contains(oddSpace)) {
        return Text::tr("The line has a no-break or invisible space, as text from a web page or a PDF often does. "
                        "Retype its spaces.");
    }
    if (const QRegularExpressionMatch station = bareStation.match(line); station.hasMatch()) {
        return Text::tr("Write station = 0x%1.").arg(station.captured(1).toUpper().rightJustified(2, '0'));
    }
    if (line.contains(leadingZero)) {
        return Text::tr("Leave out the number's leading zeros.");
    }
    if (line.section('#', 0, 0).contains(fullWidth)) {
        return Text::tr("Retype its full-width or typographic characters as plain ASCII.");
    }
    if (line.contains(decimalComma)) {
        return Text::tr("Write numbers with a decimal point and without commas.");
    }
    return Text::tr("Write each setting once, as key = value, with words in double quotes.");
}

} // namespace

const TomlEntry* TomlDocument::find(const QString& key) const {
    const auto found = std::ranges::find(entries, key, &TomlEntry::key);
    return found == entries.end() ? nullptr : &*found;
}

TomlDocument parseToml(const QString& typed) {
    TomlDocument document;
    if (typed.size() > tomlSizeLimit) {
        document.problems.push_back(
            {{}, Text::tr("The text is longer than the limit of %1 KiB.").arg(tomlSizeLimit / 1024)});
        return document;
    }

    const QString source = withPlainSigns(typed);
    if (const int line = lineNestedTooDeep(source)) {
        document.problems.push_back(
            {.text = Text::tr("Brackets or keys nest deeper than the limit of %1. Check that this is the right file.")
                         .arg(tomlNestingLimit),
             .line = line});
        return document;
    }
    try {
        Flattener(source, document).add(toml::parse(source.toStdString()), {});
        std::ranges::sort(document.entries, {}, &TomlEntry::begin);
    } catch (const toml::parse_error& error) {
        const int line = static_cast<int>(error.source().begin.line);
        const QString text = source.section(u'\n', line - 1, line - 1);
        document.problems.push_back({.text = Text::tr("Cannot read \"%1\" as TOML (%2). %3")
                                                 .arg(text.trimmed().left(60), error.what(), syntaxAdvice(text)),
                                     .line = line});
    }
    return document;
}

QString tomlString(const QString& text) {
    QString quoted;
    for (const QChar c : text) {
        if (c == u'"' || c == u'\\') {
            quoted += QString(u'\\') + c;
        } else if (c == u'\n') {
            quoted += "\\n";
        } else if (c.unicode() < 0x20 || c.unicode() == 0x7F) {
            quoted += "\\u" + QString::number(c.unicode(), 16).rightJustified(4, '0');
        } else {
            quoted += c;
        }
    }
    return '"' + quoted + '"';
}

std::optional<Problem> checkFormat(const TomlDocument& document, int newest) {
    const TomlEntry* entry = document.find("format");
    const qint64 format = entry != nullptr ? entry->text.toLongLong() : 0;
    const int line = entry != nullptr ? entry->line : 1;
    if (format > newest) {
        return Problem{.key = "format",
                       .text = Text::tr("The file has format %1, from a newer R7 Studio. This version reads up to "
                                        "format %2; please update it.")
                                   .arg(format, newest),
                       .line = line};
    }

    if (format < 1) {
        return Problem{
            .key = "format", .text = Text::tr("The file must begin with the line format = %1.").arg(1), .line = line};
    }
    return std::nullopt;
}

} // namespace r7
