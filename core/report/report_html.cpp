// The report's first page, which alone answers an auditor. A page for each station follows.
#include "core/diagnostics/language.h"
#include "core/report/html.h"
#include "core/report/report_content.h"
#include "core/report/station_page.h"

namespace r7 {
namespace {

using html::element;

const QString reportStyle = R"(<style>
@media screen { body { max-width: 60em; margin: 2em auto; font-size: 10pt !important; } }
body { font-family: "Noto Sans CJK JP", "Yu Gothic UI", "Meiryo", sans-serif; font-size: 8pt; color: #111; background: white; }
h1, h2 { color: #0b4a7d; margin-top: 4px; margin-bottom: 4px; }
h3 { margin-top: 8px; margin-bottom: 2px; } h4, p { margin-top: 2px; margin-bottom: 2px; }
table.grid { border-collapse: collapse; }
table.grid td, table.grid th { border-bottom: 1px solid #bbb; padding-left: 3px; padding-right: 3px; }
th { background: #e9eef3; }
td.changed { font-weight: bold; background: #fff6dd; }
p.simulated { font-weight: bold; background: #ffe2b8; }
table.stamps { border-collapse: collapse; border-color: #333; }
p.note { color: #555; }
</style>)";

/// Nothing if no station has any lines.
QString listByStation(const QString& title, const std::vector<ReportEntry>& entries,
                      QStringList (*linesOf)(const ReportEntry&)) {
    std::vector<QStringList> rows;
    for (const ReportEntry& entry : entries) {
        if (const QStringList lines = linesOf(entry); !lines.isEmpty()) {
            rows.push_back({hex(entry.file.station) + ' ' + entry.file.model->shortName, lines.join('\n')});
        }
    }
    return rows.empty() ? QString() : element("h3", title) + html::factTable(rows, 14);
}

QString figureSection(const std::vector<ReportEntry>& entries) {
    const std::vector<QStringList> rows = report::checkFigures(entries);
    return rows.size() > 1 ? element("h3", Text::tr("Figures of the last checks")) +
                                 html::table(rows, 2, {12, 19, 10, 12, 9, 11, 10, 17})
                           : QString();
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
    QString rows;
    for (const QString& role : report::signatures()) {
        rows += "<tr>" + element("td", role, R"( width="65%")") + element("td", Text::tr("Date")) + "</tr>";
    }
    return element("h3", Text::tr("Signatures")) + html::grid(rows, 8);
}

QString firstPage(const std::vector<ReportEntry>& entries, const QDateTime& made, const ReportHeading& heading) {
    const bool isStamped = currentLanguage() == "ja";
    const bool isSimulated = std::ranges::any_of(entries, report::isSimulated);
    const QString head =
        html::runningHead(heading.machine, Text::tr("All stations"), isSimulated ? Text::tr("SIMULATED") : Text());
    const QString top = element("h1", Text::tr("Commissioning report"), head) +
                        element("p", timeText(made) + " · R7 Studio " R7_VERSION, R"( class="note")");

    QString page = isStamped ? R"(<table width="100%"><tr><td>)" + top + R"(</td><td width="250">)" + stampBoxes() +
                                   "</td></tr></table>"
                             : top;
    if (isSimulated) {
        page += element("p", report::simulatedNotice(), R"( class="simulated")");
    }

    page += html::factPairs(report::headingRows(heading)) + element("h3", Text::tr("Summary")) +
            html::table(report::summary(entries), 2, {14, 16, 28, 42}) + figureSection(entries) +
            listByStation(Text::tr("Faults"), entries, report::faults) +
            listByStation(Text::tr("Left to do"), entries, report::leftToDo) +
            listByStation(Text::tr("Marked by the user"), entries, report::marks);
    return isStamped ? page : page + signatureLines();
}

} // namespace

QString reportHtml(const std::vector<ReportEntry>& entries, const QDateTime& made, const ReportHeading& heading) {
    ReportHeading named = heading;
    named.machine = heading.machine.isEmpty() ? machineNameOf(entries) : heading.machine;

    QString document = R"(<!DOCTYPE html><html lang=")" + currentLanguage() + R"("><head><meta charset="utf-8">)" +
                       element("title", Text::tr("Commissioning report")) + reportStyle + "</head><body>\n" +
                       firstPage(entries, made, named);
    for (const ReportEntry& entry : entries) {
        document += report::stationPage(entry, named.machine);
    }
    return document + "</body></html>\n";
}

} // namespace r7
