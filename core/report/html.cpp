#include "core/report/html.h"

namespace r7::html {
namespace {

const QString leftAligned = R"( align="left")";

QString escaped(const QString& text) {
    return text.toHtmlEscaped().replace('\n', "<br>");
}

QString widthOf(int percent) {
    return QString(R"( width="%1%")").arg(percent);
}

bool isShort(const QStringList& fact) {
    constexpr int longest = 30;
    return fact[1].size() <= longest && !fact[1].contains('\n');
}

} // namespace

QString element(const QString& tag, const QString& text, const QString& attributes) {
    return '<' + tag + attributes + '>' + escaped(text) + "</" + tag + '>';
}

QString row(const QString& tag, const QStringList& cells) {
    QString html;
    for (const QString& cell : cells) {
        html += element(tag, cell, leftAligned);
    }
    return "<tr>" + html + "</tr>\n";
}

QString grid(const QString& rows, int padding) {
    const QString start = QString(R"(<table class="grid" width="100%" cellspacing="0" cellpadding="%1">)").arg(padding);
    return rows.isEmpty() ? QString() : start + rows + "</table>\n";
}

QString table(const std::vector<QStringList>& rows, int padding, const std::vector<int>& percents) {
    QString html = "<thead><tr>";
    for (int column = 0; column < rows.front().size(); ++column) {
        const QString width = column < std::ssize(percents) ? widthOf(percents[column]) : QString();
        html += element("th", rows.front()[column], leftAligned + width);
    }
    html += "</tr></thead>\n";

    for (std::size_t i = 1; i < rows.size(); ++i) {
        html += row("td", rows[i]);
    }
    return grid(html, padding);
}

QString turnedTable(const std::vector<QStringList>& rows, int width) {
    QString html;
    for (std::size_t first = 1; first < rows.size(); first += width) {
        for (int line = 0; line < rows.front().size(); ++line) {
            html += "<tr>" + element("th", rows.front()[line], leftAligned);
            for (std::size_t i = first; i < std::min(first + width, rows.size()); ++i) {
                html += element("td", rows[i][line], R"( align="right" style="white-space: nowrap")");
            }
            html += "</tr>\n";
        }
    }
    return grid(html, 1);
}

QString factTable(const std::vector<QStringList>& facts, int labelPercent) {
    QString html;
    for (const QStringList& fact : facts) {
        html +=
            "<tr>" + element("th", fact[0], leftAligned + widthOf(labelPercent)) + element("td", fact[1]) + "</tr>\n";
    }
    return grid(html, 2);
}

QString factPairs(const std::vector<QStringList>& facts) {
    const auto label = [](const QStringList& fact) { return element("th", fact[0], leftAligned + widthOf(22)); };
    QString html;
    for (std::size_t i = 0; i < facts.size(); ++i) {
        html += "<tr>" + label(facts[i]);
        if (i + 1 < facts.size() && isShort(facts[i]) && isShort(facts[i + 1])) {
            html += element("td", facts[i][1], widthOf(28)) + label(facts[i + 1]) +
                    element("td", facts[i + 1][1], widthOf(28));
            ++i;
        } else {
            html += element("td", facts[i][1], R"( colspan="3")");
        }
        html += "</tr>\n";
    }
    return grid(html, 1);
}

QString picture(const QString& svg, const QSize& size, const QString& title) {
    return QString(R"(<img width="%1" height="%2" alt="%3" src="data:image/svg+xml;base64,%4">)")
        .arg(size.width())
        .arg(size.height())
        .arg(escaped(title), svg.toUtf8().toBase64());
}

QString beside(const QString& left, int leftWidth, const QString& right) {
    return QString(R"(<table width="100%" cellspacing="0"><tr><td valign="top" width="%1">)").arg(leftWidth) + left +
           R"(</td><td valign="top">)" + right + "</td></tr></table>\n";
}

QString runningHead(const QString& machine, const QString& part, const QString& mark) {
    return QString(R"( data-machine="%1" data-part="%2" data-mark="%3")")
        .arg(machine.simplified().toHtmlEscaped(), part.simplified().toHtmlEscaped(), mark.toHtmlEscaped());
}

} // namespace r7::html
