// The report in the part of HTML that both browsers and QTextDocument understand.
#include "core/diagnostics/language.h"
#include "core/parameters/decimal.h"
#include "core/report/error_plot.h"
#include "core/report/report_content.h"

namespace r7 {
namespace {

const QString gridTable = R"(<table class="grid" width="100%" cellspacing="0" cellpadding="3">)";

QString escaped(const QString& text) {
    return text.toHtmlEscaped().replace('\n', "<br>");
}

QString element(const QString& tag, const QString& text, const QString& attributes = {}) {
    return '<' + tag + attributes + '>' + escaped(text) + "</" + tag + '>';
}

QString row(const QString& tag, const QStringList& cells) {
    QString html;
    for (const QString& cell : cells) {
        html += element(tag, cell, R"( align="left")");
    }
    return "<tr>" + html + "</tr>\n";
}

QString curveSvg(const Table& table) {
    const auto x = [](std::int64_t value) {
        return QString::number(34 + static_cast<double>(value - lowestPercent) * 0.02);
    };
    const auto y = [](std::int64_t value) {
        return QString::number(266 - static_cast<double>(value - lowestPercent) * 0.02);
    };
    QString svg =
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="300" height="300" viewBox="0 0 300 300" font-family="sans-serif" font-size="10">)"
        R"(<rect x="34" y="6" width="260" height="260" fill="white" stroke="#777"/>)";
    for (int tick = 0; tick <= 10000; tick += 2500) {
        svg +=
            QString(
                R"(<path d="M%1 6V266M34 %2H294" stroke="#ddd" fill="none"/><text x="%1" y="280" text-anchor="middle">%3</text><text x="29" y="%4" text-anchor="end">%3</text>)")
                .arg(x(tick), y(tick), QString::number(tick / 100), y(tick - 170));
    }
    QStringList points;
    for (const Point& point : table) {
        points << x(point.x) + ',' + y(point.y);
        svg += QString(R"(<circle cx="%1" cy="%2" r="2.5" fill="#0b62a8"/>)").arg(x(point.x), y(point.y));
    }
    return svg + R"(<polyline fill="none" stroke="#0b62a8" stroke-width="1.5" points=")" + points.join(' ') +
           R"~("/><text x="164" y="295" text-anchor="middle">X (%)</text><text x="40" y="19">Y (%)</text></svg>)~";
}

QString pictureBeside(const QString& svg, const QSize& size, const QString& title, const QString& html) {
    const QString picture = QString(R"(<img width="%1" height="%2" alt="%3" src="data:image/svg+xml;base64,%4">)")
                                .arg(size.width())
                                .arg(size.height())
                                .arg(escaped(title), svg.toUtf8().toBase64());
    return QString(R"(<table width="100%"><tr><td valign="top" width="%1">)").arg(size.width() + 20) + picture +
           R"(</td><td valign="top">)" + html + "</td></tr></table>\n";
}

/// What printHtml() puts at the top of each page from this heading on.
QString runningHead(const QString& machine, const QString& part, bool isSimulated) {
    const QString mark = isSimulated ? Text::tr("SIMULATED") : Text();
    return QString(R"( data-machine="%1" data-part="%2" data-mark="%3")")
        .arg(machine.simplified().toHtmlEscaped(), part.simplified().toHtmlEscaped(), mark.toHtmlEscaped());
}

QString curveSection(const Table& table) {
    QString points = gridTable + row("th", {"No.", "X (%)", "Y (%)", "X ×100", "Y ×100"});
    int number = 0;
    for (const Point& point : table) {
        points += row("td", {QString::number(++number), formatDecimal(point.x, 2), formatDecimal(point.y, 2),
                             QString::number(point.x), QString::number(point.y)});
    }
    const QString title = Text::tr("Linearization");
    return element("h3", title, R"( style="page-break-before: always")") +
           pictureBeside(curveSvg(table), {260, 260}, title, points + "</table>");
}

QString parameterSection(const ReportEntry& entry) {
    QString html = element("h3", Text::tr("Parameters")) + gridTable + "<thead>" +
                   row("th", {Text::tr("Parameter"), Text::tr("Value"), Text::tr("Default"), Text::tr("Module")}) +
                   "</thead>";
    QString curve;
    const std::vector<Channel> channels = channelsOf(entry.file, entry.file.values);
    for (const report::ParameterRow& line : report::parameters(entry)) {
        const Descriptor& descriptor = *line.descriptor;
        const QString value = line.value ? displayWithUnit(descriptor, *line.value, channels) : Text::tr("Not set");
        html += "<tr>" + element("td", entry.file.model->fullLabel(descriptor)) +
                (line.changed ? element("td", "● " + value, R"( class="changed")") : element("td", value)) +
                element("td", displayValue(descriptor, descriptor.factory)) + element("td", line.verdict) + "</tr>\n";
        if (line.changed && descriptor.kind == Kind::Curve) {
            curve = curveSection(std::get<Table>(*line.value));
        }
    }
    return html + "</table>" +
           element("p", Text::tr("● marks a change from the factory default."), R"( class="note")") + curve;
}

/// The first row holds the titles, which are repeated on each page.
QString tableOf(const std::vector<QStringList>& rows) {
    QString html = gridTable;
    for (const QStringList& cells : rows) {
        html += &cells == rows.data() ? "<thead>" + row("th", cells) + "</thead>" : row("td", cells);
    }
    return html + "</table>\n";
}

QString factTable(const std::vector<QStringList>& facts, int labelPercent = 25) {
    const QString label = QString(R"( align="left" width="%1%")").arg(labelPercent);
    QString html = gridTable;
    for (const QStringList& fact : facts) {
        html += "<tr>" + element("th", fact[0], label) + element("td", fact[1]) + "</tr>\n";
    }
    return facts.empty() ? QString() : html + "</table>";
}

/// Nothing if no station has any lines.
QString listByStation(const QString& title, const std::vector<ReportEntry>& entries,
                      QStringList (*linesOf)(const ReportEntry&)) {
    std::vector<QStringList> rows;
    for (const ReportEntry& entry : entries) {
        if (const QStringList lines = linesOf(entry); !lines.isEmpty()) {
            rows.push_back({hex(entry.file.station) + ' ' + entry.file.model->shortName, lines.join('\n')});
        }
    }
    return rows.empty() ? QString() : element("h3", title) + factTable(rows, 14);
}

QString figureSection(const std::vector<ReportEntry>& entries) {
    const std::vector<QStringList> rows = report::checkFigures(entries);
    return rows.size() > 1 ? element("h3", Text::tr("Figures of the last checks")) + tableOf(rows) : QString();
}

QString yearsSection(const ReportEntry& entry) {
    const std::vector<CheckStatus> checks = entry.status ? entry.status->checks : std::vector<CheckStatus>();
    QString html;
    for (const CheckStatus& last : checks) {
        if (const std::vector<CheckStatus> years = yearsOf(checks, last); last.counts && years.size() > 1) {
            const QSize size(620, 150);
            const QString title =
                Text::join({labelOfChannel(*entry.file.model, last.check.channel), Text::tr("Over the years")}, " · ");
            html += element("h4", title) + pictureBeside(yearsPlotSvg(years, size), size, title, {});
        }
    }
    return html;
}

QString checkSection(const ReportEntry& entry) {
    // Qt cannot keep a heading with its picture, so the checks start pages of their own.
    constexpr std::size_t checksPerPage = 3;
    QString html;
    std::size_t count = 0;
    for (const JournalEntry& event : entry.checks) {
        if (count++ % checksPerPage == 0) {
            html += element("h3", Text::tr("Accuracy check"), R"( style="page-break-before: always")");
        }

        const AccuracyCheck check = checkIn(event).value();
        const QSize size(300, 170);
        html += element("h4", report::titleOf(entry, event)) +
                element("p", Text::join({report::verdictOf(entry, event), report::referenceOf(check)}, "\n")) +
                pictureBeside(errorPlotSvg(check, size), size, Text::tr("Deviation"), tableOf(check.rows()));
    }
    return html;
}

/// Japanese paperwork is stamped in boxes at the top right, with the approver on the left.
QString stampBoxes() {
    QString titles;
    QString boxes;
    for (const Text& role : {Text::tr("Approved"), Text::tr("Checked"), Text::tr("Prepared")}) {
        titles += element("th", role, R"( width="72")");
        boxes += "<td><br><br><br></td>";
    }
    return R"(<table class="stamps" border="1" cellspacing="0" cellpadding="3"><tr>)" + titles + "</tr><tr>" + boxes +
           "</tr></table>";
}

QString signatureLines() {
    QString html =
        element("h3", Text::tr("Signatures")) + R"(<table class="grid" width="100%" cellspacing="0" cellpadding="10">)";
    for (const QString& role : report::signatures()) {
        html += "<tr>" + element("td", role, R"( width="65%")") + element("td", Text::tr("Date")) + "</tr>";
    }
    return html + "</table>";
}

QString moduleSection(const ReportEntry& entry, const QString& machine) {
    const ParameterFile& file = entry.file;
    const QString title = QString("%1  %2  %3").arg(hex(file.station), file.model->shortName, file.name);
    QString html = element(
        "h2", title, R"( style="page-break-before: always")" + runningHead(machine, title, report::isSimulated(entry)));
    if (report::isSimulated(entry)) {
        html += element("p", report::simulatedNotice(), R"( class="simulated")");
    }
    html += factTable(report::facts(entry)) + parameterSection(entry) + checkSection(entry) + yearsSection(entry) +
            element("h3", Text::tr("Calibration"));
    if (entry.calibrations.empty()) {
        return html + element("p", Text::tr("None in the logbook."));
    }
    std::vector<QStringList> rows = report::calibrations(entry);
    for (QStringList& cells : rows) {
        if (cells.size() > 5) {
            const QString measured = cells.takeLast();
            cells[1] += '\n' + measured;
        }
    }
    rows.insert(rows.begin(),
                {Text::tr("Time"), Text::tr("Step"), Text::tr("Value"), Text::tr("Before"), Text::tr("After")});
    return html + tableOf(rows);
}

} // namespace

QString reportHtml(const std::vector<ReportEntry>& entries, const QDateTime& made, const ReportHeading& heading) {
    const QString title = Text::tr("Commissioning report");
    QString html = R"(<!DOCTYPE html><html lang=")" + currentLanguage() + R"("><head><meta charset="utf-8">)" +
                   element("title", title) + R"(<style>
@media screen { body { max-width: 52em; margin: 2em auto; } }
body { font-family: "Noto Sans CJK JP", "Yu Gothic UI", "Meiryo", sans-serif; font-size: 9pt; color: #111; background: white; }
h1, h2 { color: #0b4a7d; } h3 { margin-bottom: 4px; }
table.grid { border-collapse: collapse; }
table.grid td, table.grid th { border-bottom: 1px solid #bbb; }
th { background: #e9eef3; }
td.changed { font-weight: bold; background: #fff6dd; }
p.simulated { font-weight: bold; background: #ffe2b8; }
table.stamps { border-collapse: collapse; border-color: #333; }
p.note { color: #555; }
</style></head><body>
)";

    const bool isStamped = currentLanguage() == "ja";
    const bool isSimulated = std::ranges::any_of(entries, report::isSimulated);
    const QString machine = heading.machine.isEmpty() ? machineNameOf(entries) : heading.machine;
    const QString top = element("h1", title, runningHead(machine, Text::tr("All stations"), isSimulated)) +
                        element("p", timeText(made) + " · R7 Studio " R7_VERSION, R"( class="note")");
    html += isStamped ? R"(<table width="100%"><tr><td>)" + top + R"(</td><td width="250">)" + stampBoxes() +
                            "</td></tr></table>"
                      : top;
    if (isSimulated) {
        html += element("p", report::simulatedNotice(), R"( class="simulated")");
    }

    html += factTable(report::headingRows(heading)) + element("h3", Text::tr("Summary")) +
            tableOf(report::summary(entries)) + figureSection(entries) +
            listByStation(Text::tr("Faults"), entries, report::faults) +
            listByStation(Text::tr("Left to do"), entries, report::leftToDo) +
            listByStation(Text::tr("Marked by the user"), entries, report::marks);
    if (!isStamped) {
        html += signatureLines();
    }

    for (const ReportEntry& entry : entries) {
        html += moduleSection(entry, machine);
    }
    return html + "</body></html>\n";
}

} // namespace r7
