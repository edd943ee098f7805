// The checklist as a page to print. Its declaration is with the checklist, in core/status/standing.h.
#include "core/status/standing.h"

namespace r7 {

QString checklistHtml(const std::vector<Checklist>& lists) {
    const auto safe = [](const Text& text) { return text.str().toHtmlEscaped(); };
    QString html = R"(<!DOCTYPE html><html><head><meta charset="utf-8"></head><body><h1>)" +
                   safe(Text::tr("Checklist")) + "</h1><p>" + safe(checklistAdvice()) + "</p>";
    for (const Checklist& list : lists) {
        html += "<h2>" + safe(list.title()) +
                R"(</h2><table width="100%" border="1" cellpadding="4" style="border-collapse: collapse">)";
        Standings items = list.items;
        std::ranges::stable_partition(items, [](const Standing& item) { return !isLeftAtFactory(item, {}); });
        for (const Standing& item : items) {
            QString box = item.state == Standing::State::ByHand ? "■" : "□";
            for (const QStringList& row : rowsOf(*list.subject.file.model, item)) {
                html += QString(R"(<tr><td width="5%">%1</td><td>%2</td><td><b>%3</b></td></tr>)")
                            .arg(std::exchange(box, {}), safe(row[0]), safe(row[1]));
            }
        }
        html += "</table>";
    }
    return html + "</body></html>\n";
}

} // namespace r7
