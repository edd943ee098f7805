#include "printing/report_file.h"

#include "core/platform/text_file.h"
#include "printing/page_layout.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QTextDocumentFragment>

#include <deque>

namespace r7 {
namespace {

/// Where a kanji and a radical share a glyph, Qt maps it to the radical, which no search for the kanji finds.
/// The map is plain text, and the replacement is as long, so no offset in the file moves.
QByteArray withKanjiForRadicals(QByteArray pdf) {
    for (qsizetype at = pdf.indexOf("beginbfrange"); at >= 0; at = pdf.indexOf("beginbfrange", at + 1)) {
        const qsizetype end = pdf.indexOf("endbfrange", at);
        for (qsizetype code = pdf.indexOf("<2F", at); code >= 0 && code < end; code = pdf.indexOf("<2F", code + 1)) {
            const QString kanji =
                QString(QChar(pdf.mid(code + 1, 4).toUShort(nullptr, 16))).normalized(QString::NormalizationForm_KC);
            pdf.replace(code + 1, 4, hex(kanji[0].unicode(), 4).toLatin1());
        }
    }
    return pdf;
}

struct RunningHead {
    QString machine;
    QString part;
    QString mark;
};

/// A part's heading carries it as attributes, which QTextDocument does not keep.
std::optional<RunningHead> runningHeadIn(const QString& html) {
    static const QRegularExpression heading(
        R"~(<h[12] [^>]*data-machine="([^"]*)" data-part="([^"]*)" data-mark="([^"]*)")~");
    const QRegularExpressionMatch match = heading.match(html);
    const auto plain = [&match](int group) {
        return QTextDocumentFragment::fromHtml(match.captured(group)).toPlainText();
    };
    return match.hasMatch() ? std::optional(RunningHead{plain(1), plain(2), plain(3)}) : std::nullopt;
}

/// Each is a whole document, which begins on a new page.
QStringList partsOf(const QString& html) {
    const QString start = html.section("<body>", 0, 0) + "<body>";
    QStringList parts = html.split(R"(<h2 style="page-break-before: always")");
    for (qsizetype i = 1; i < parts.size(); ++i) {
        parts[i].prepend(start + "<h2");
    }
    return parts;
}

void drawRunningHead(QPainter& painter, const QRectF& line, const RunningHead& head) {
    const auto write = [&](const QString& text, Qt::Alignment side, double share) {
        const int room = static_cast<int>(line.width() * share);
        painter.drawText(line.adjusted(4, 0, -4, 0), static_cast<int>(side | Qt::AlignVCenter),
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, room));
    };
    if (!head.mark.isEmpty()) {
        painter.fillRect(line, QColor("#ffe2b8"));
    }
    write(head.machine, Qt::AlignLeft, 0.38);
    write(head.mark, Qt::AlignHCenter, 0.22);
    write(head.part, Qt::AlignRight, 0.38);
    painter.drawLine(line.bottomLeft(), line.bottomRight());
}

QByteArray toPdf(const QString& html, const QString& title) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(QPageSize::A4);
    writer.setPageMargins({18, 14, 18, 12}, QPageLayout::Millimeter);
    writer.setResolution(96);
    writer.setTitle(title);
    writer.setCreator("R7 Studio");
    printHtml(html, writer);
    return withKanjiForRadicals(buffer.data());
}

} // namespace

void printHtml(const QString& html, QPagedPaintDevice& pages) {
    constexpr int header = 28;
    constexpr int footer = 24;
    constexpr int layoutDpi = 96;
    const double zoom = pages.logicalDpiX() / double{layoutDpi};
    const QSizeF page(pages.width() / zoom, pages.height() / zoom - header - footer);

    const QStringList parts = partsOf(html);
    std::deque<PageLayout> layouts;
    std::size_t count = 0;
    for (const QString& part : parts) {
        count += layouts.emplace_back(part, page).pages().size();
    }

    QPainter painter;
    if (!painter.begin(&pages)) {
        throw Error(ErrorCode::File, Text::tr("Printing failed. Save the pages as a PDF instead."));
    }
    painter.scale(zoom, zoom);
    painter.setFont(printFont());

    int number = 0;
    for (qsizetype i = 0; i < parts.size(); ++i) {
        for (const PageLayout::Page& each : layouts[i].pages()) {
            if (number++ > 0) {
                pages.newPage();
            }
            painter.translate(0, header);
            layouts[i].draw(painter, each);
            painter.translate(0, -header);

            if (const std::optional<RunningHead> head = runningHeadIn(parts[i])) {
                drawRunningHead(painter, QRectF(0, 0, page.width(), header - 8), *head);
            }
            painter.drawText(QRectF(0, header + page.height(), page.width(), footer), Qt::AlignRight | Qt::AlignBottom,
                             Text::tr("Page %1 of %2").arg(number, count));
        }
    }
}

void saveChecklist(const std::vector<Checklist>& lists, const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending != "pdf" && ending != "html") {
        throw Error(ErrorCode::Usage, Text::tr("The checklist's name must end in .pdf or .html."));
    }
    writeFile(path,
              ending == "pdf" ? toPdf(checklistHtml(lists), Text::tr("Checklist")) : checklistHtml(lists).toUtf8());
}

ReportFormat reportFormat(const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == "pdf") {
        return ReportFormat::Pdf;
    }
    if (ending == "html" || ending == "htm") {
        return ReportFormat::Html;
    }
    if (ending == "csv") {
        return ReportFormat::Csv;
    }
    throw Error(ErrorCode::Usage, Text::tr("The report's name must end in .pdf, .html or .csv."));
}

void saveReport(const std::vector<ReportEntry>& entries, const QString& path, const ReportHeading& heading) {
    const QDateTime now = QDateTime::currentDateTime();
    const ReportFormat format = reportFormat(path);
    if (format == ReportFormat::Csv) {
        writeFile(path, reportCsv(entries, now, heading));
    } else {
        const QString html = reportHtml(entries, now, heading);
        writeFile(path, format == ReportFormat::Pdf ? toPdf(html, Text::tr("Commissioning report")) : html.toUtf8());
    }
}

} // namespace r7
