#include "core/report/station_page.h"

#include "core/parameters/decimal.h"
#include "core/report/error_plot.h"
#include "core/report/html.h"
#include "core/report/report_content.h"

#include <ranges>

namespace r7::report {
namespace {

using html::element;

QString curveSvg(const Table& table) {
    const auto x = [](std::int64_t value) {
        return QString::number(34 + static_cast<double>(value - lowestPercent) * 0.02);
    };
    const auto y = [](std::int64_t value) {
        return QString::number(266 - static_cast<double>(value - lowestPercent) * 0.02);
    };
    QString svg =
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="300" height="300" viewBox="0 0 300 300" font-family="sans-serif" font-size="15">)"
        R"(<rect x="34" y="6" width="260" height="260" fill="white" stroke="#777"/>)";
    for (int tick = 0; tick <= 10000; tick += 5000) {
        svg +=
            QString(
                R"(<path d="M%1 6V266M34 %2H294" stroke="#ddd" fill="none"/><text x="%1" y="281" text-anchor="middle">%3</text><text x="29" y="%4" text-anchor="end">%3</text>)")
                .arg(x(tick), y(tick), QString::number(tick / 100), y(tick - 170));
    }
    QStringList points;
    for (const Point& point : table) {
        points << x(point.x) + ',' + y(point.y);
        svg += QString(R"(<circle cx="%1" cy="%2" r="2.5" fill="#0b62a8"/>)").arg(x(point.x), y(point.y));
    }
    return svg + R"(<polyline fill="none" stroke="#0b62a8" stroke-width="1.5" points=")" + points.join(' ') +
           R"~("/><text x="164" y="297" text-anchor="middle">X (%)</text><text x="40" y="23">Y (%)</text></svg>)~";
}

QString curveSection(const Table& table) {
    std::vector<QStringList> points{{"No.", "X (%)", "Y (%)"}};
    for (const Point& point : table) {
        points.push_back({QString::number(points.size()), formatDecimal(point.x, 2), formatDecimal(point.y, 2)});
    }

    const QString title = Text::tr("Linearization");
    return element("h3", title) +
           html::beside(html::picture(curveSvg(table), {140, 140}, title), 160, html::turnedTable(points, 11));
}

QString parameterSection(const ReportEntry& entry) {
    QString rows =
        "<thead>" +
        html::row("th", {Text::tr("Parameter"), Text::tr("Value"), Text::tr("Default"), Text::tr("Module")}) +
        "</thead>";
    QString curve;
    int unknown = 0;
    const std::vector<Channel> channels = channelsOf(entry.file, entry.file.values);
    for (const ParameterRow& line : parameters(entry)) {
        const Descriptor& descriptor = *line.descriptor;
        if (!line.value && !(entry.verification && entry.verification->values.contains(descriptor.key))) {
            ++unknown;
            continue;
        }

        const QString value = line.value ? displayWithUnit(descriptor, *line.value, channels) : Text::tr("Not set");
        rows += "<tr>" + element("td", entry.file.model->fullLabel(descriptor)) +
                (line.changed ? element("td", "● " + value, R"( class="changed")") : element("td", value)) +
                element("td", displayValue(descriptor, descriptor.factory)) + element("td", line.verdict) + "</tr>\n";
        if (line.changed && descriptor.kind == Kind::Curve) {
            curve = curveSection(std::get<Table>(*line.value));
        }
    }

    const Text leftOut =
        unknown > 0 ? Text::tr("Parameters that the file does not set, and that were not read: %1.").arg(unknown)
                    : Text();
    return element("h3", Text::tr("Parameters")) + html::grid(rows, 1) +
           element("p", sentences({Text::tr("● marks a change from the factory default."), leftOut}),
                   R"( class="note")") +
           curve;
}

QString checkSection(const ReportEntry& entry) {
    constexpr QSize size(230, 100);
    QString blocks;
    for (const JournalEntry& event : lastChecks(entry)) {
        const AccuracyCheck check = checkIn(event).value();
        std::vector<QStringList> rows = check.rows();
        for (QStringList& cells : rows) {
            const QString direction = cells.takeFirst();
            cells[0].prepend(&cells == rows.data() ? QString() : direction + ' ');
        }

        const QString words =
            element("h4", titleOf(entry, event)) +
            element("p", Text::join({verdictOf(entry, event, Caveats::Own), referenceOf(check)}, "\n"));
        const QString plot =
            html::picture(errorPlotSvg(check, size, {}, "sans-serif", 10), size, Text::tr("Deviation"));
        blocks += html::beside(plot, size.width() + 12, words + html::turnedTable(rows, 5));
    }
    return blocks.isEmpty() ? QString() : element("h3", Text::tr("Accuracy check")) + blocks;
}

QString yearsSection(const ReportEntry& entry) {
    constexpr QSize size(315, 100);
    const std::vector<CheckStatus> checks = entry.status ? entry.status->checks : std::vector<CheckStatus>();
    QStringList plots;
    for (const CheckStatus& last : checks) {
        const std::vector<CheckStatus> years = yearsOf(checks, last);
        if (last.counts && years.front().entry.time.date() != last.entry.time.date()) {
            const QString title =
                Text::join({labelOfChannel(*entry.file.model, last.check.channel), Text::tr("Over the years")}, " · ");
            plots << element("h4", title) + "<p>" +
                         html::picture(yearsPlotSvg(years, size, {}, "sans-serif", 10), size, title) + "</p>";
        }
    }

    QString pairs;
    for (qsizetype i = 0; i < plots.size(); i += 2) {
        pairs += html::beside(plots[i], size.width() + 12, plots.value(i + 1));
    }
    return pairs;
}

QString calibrationSection(ReportEntry entry) {
    std::set<std::pair<QString, bool>> seen;
    std::vector<JournalEntry> last;
    for (const JournalEntry& event : std::views::reverse(entry.calibrations)) {
        if (seen.emplace(event.event, event.simulated).second) {
            last.insert(last.begin(), event);
        }
    }
    const bool hasEarlier = last.size() < entry.calibrations.size();
    entry.calibrations = last;

    std::vector<QStringList> rows{
        {Text::tr("Time"), Text::tr("Step"), Text::tr("Value"), Text::tr("Before"), Text::tr("After")}};
    for (QStringList cells : calibrations(entry)) {
        if (cells.size() > rows.front().size()) {
            const QString measured = cells.takeLast();
            cells[2] = QString(cells[2] + '\n' + measured).trimmed();
        }
        rows.push_back(cells);
    }

    const QString title = element("h3", Text::tr("Calibration"));
    if (last.empty()) {
        return title + element("p", Text::tr("None in the logbook."));
    }
    return title + html::table(rows, 1) +
           (hasEarlier ? element("p", Text::tr("Earlier ones are in the logbook."), R"( class="note")") : QString());
}

} // namespace

QString stationPage(const ReportEntry& entry, const QString& machine) {
    const ParameterFile& file = entry.file;
    const QString title = QString("%1  %2  %3").arg(hex(file.station), file.model->shortName, file.name);
    const QString head = html::runningHead(machine, title, isSimulated(entry) ? Text::tr("SIMULATED") : Text());

    QString page = element("h2", title, R"( style="page-break-before: always")" + head);
    if (isSimulated(entry)) {
        page += element("p", simulatedNotice(), R"( class="simulated")");
    }
    return page + html::factPairs(facts(entry)) + checkSection(entry) + yearsSection(entry) +
           calibrationSection(entry) + parameterSection(entry);
}

} // namespace r7::report
