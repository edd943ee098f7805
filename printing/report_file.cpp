#include "printing/report_file.h"

#include "core/files/text_file.h"
#include "printing/fonts.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgRenderer>
#include <QTextDocument>
#include <QUrl>

namespace r7 {
namespace {

/// Draws the report's own SVG images finely enough for print, and loads nothing else.
class ReportDocument : public QTextDocument {
protected:
    QVariant loadResource(int /*type*/, const QUrl& name) override {
        QSvgRenderer svg(QByteArray::fromBase64(name.toEncoded().split(',').last()));
        QImage image(svg.defaultSize() * 4, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        svg.render(&painter);
        painter.end();
        return image;
    }
};

QByteArray toPdf(const QString& html) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(QPageSize::A4);
    writer.setPageMargins({18, 14, 18, 12}, QPageLayout::Millimeter);
    writer.setResolution(96);
    writer.setTitle(Text::tr("Commissioning record"));
    writer.setCreator("R7 Studio");
    constexpr int footer = 24;
    const QSizeF page(writer.width(), writer.height() - footer);
    ReportDocument document;
    document.documentLayout()->setPaintDevice(&writer);
    QFont font = withJapanese(QFont());
    font.setPointSize(9);
    document.setDefaultFont(font);
    document.setHtml(html);
    document.setPageSize(page);
    QPainter painter(&writer);
    painter.setFont(font);
    for (int number = 0; number < document.pageCount(); ++number) {
        if (number > 0) {
            writer.newPage();
        }
        painter.save();
        painter.translate(0, -number * page.height());
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF(QPointF(0, number * page.height()), page);
        context.palette.setColor(QPalette::Text, Qt::black); // paper is white under any theme
        painter.setClipRect(context.clip);
        document.documentLayout()->draw(&painter, context);
        painter.restore();
        painter.drawText(QRectF(0, page.height(), page.width(), footer), Qt::AlignRight | Qt::AlignBottom,
                         QString("%1 / %2").arg(number + 1).arg(document.pageCount()));
    }
    painter.end();
    return buffer.data();
}

} // namespace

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

void saveReport(const std::vector<ReportEntry>& entries, const QString& path) {
    const QDateTime now = QDateTime::currentDateTime();
    const ReportFormat format = reportFormat(path);
    if (format == ReportFormat::Csv) {
        writeFile(path, reportCsv(entries, now));
    } else {
        writeFile(path,
                  format == ReportFormat::Pdf ? toPdf(reportHtml(entries, now)) : reportHtml(entries, now).toUtf8());
    }
}

} // namespace r7
