#include "printing/page_layout.h"

#include "printing/fonts.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgRenderer>
#include <QTextTable>
#include <QUrl>

namespace r7 {
namespace {

using Band = PageLayout::Band;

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

/// A paragraph, or a row of a table.
struct Piece {
    Band band;
    Band titles;
    bool leads = false; // a heading, which stays with what follows
};

Band bandOf(const QTextDocument& document, int firstPosition, int lastPosition) {
    Band band{std::numeric_limits<double>::max(), 0};
    for (QTextBlock block = document.findBlock(firstPosition); block.isValid() && block.position() <= lastPosition;
         block = block.next()) {
        const QRectF box = document.documentLayout()->blockBoundingRect(block);
        band = {std::min(band.top, box.top()), std::max(band.bottom, box.bottom())};
    }
    return band;
}

void addRows(std::vector<Piece>& pieces, const QTextTable& table) {
    const double padding = table.format().cellPadding();
    Band titles;
    for (int row = 0; row < table.rows(); ++row) {
        const Band text = bandOf(*table.document(), table.cellAt(row, 0).firstPosition(),
                                 table.cellAt(row, table.columns() - 1).lastPosition());
        const Band band{text.top - padding, text.bottom + padding + 1};
        const bool isTitles = row < table.format().headerRowCount();
        pieces.push_back({band, titles, isTitles});
        titles = isTitles ? band : titles;
    }
}

std::vector<Piece> piecesOf(const QTextDocument& document) {
    std::vector<Piece> pieces;
    for (QTextFrame::iterator each = document.rootFrame()->begin(); !each.atEnd(); ++each) {
        const QTextBlock block = each.currentBlock();
        if (const auto* table = qobject_cast<QTextTable*>(each.currentFrame())) {
            addRows(pieces, *table);
        } else if (block.isValid() && !block.text().isEmpty()) {
            pieces.push_back(
                {bandOf(document, block.position(), block.position()), {}, block.blockFormat().headingLevel() > 0});
        }
    }
    return pieces;
}

} // namespace

QFont printFont() {
    QFont font = withJapanese(QFont());
    font.setPixelSize(12);
    // Shaping swaps digits for glyphs that stand for no character, and a PDF could then not be searched.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

PageLayout::PageLayout(const QString& html, const QSizeF& room)
    : metrics_(1, 1, QImage::Format_RGB32), document_(std::make_unique<ReportDocument>()) {
    metrics_.setDotsPerMeterX(qRound(96 / 0.0254));
    metrics_.setDotsPerMeterY(metrics_.dotsPerMeterX());
    document_->setUseDesignMetrics(true);
    document_->documentLayout()->setPaintDevice(&metrics_);
    document_->setDefaultFont(printFont());
    document_->setHtml(QString(html).remove(QRegularExpression("(?<=<style>)\n@media screen.*"))); // Qt would apply it

    // The last is for a part that takes several pages anyway.
    for (const double zoom : {1.0, 0.95, 0.9, 0.85, 0.8, 0.75, 1.0}) {
        zoom_ = zoom;
        document_->setTextWidth(room.width() / zoom);
        if (document_->size().height() * zoom <= room.height()) {
            break;
        }
    }
    paginate(room.height() / zoom_);
}

PageLayout::~PageLayout() = default;

void PageLayout::paginate(double height) {
    const std::vector<Piece> pieces = piecesOf(*document_);
    Page page;
    const auto end = [&] { return page.body.top + height - page.titles.height(); };
    const auto turn = [&](double at, const Band& titles) {
        page.body.bottom = at;
        pages_.push_back(page);
        page = {titles, {at, at}};
    };

    std::size_t first = 0; // of the pieces that stay together
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        first = i > 0 && pieces[i - 1].leads ? first : i;
        if (pieces[i].band.bottom > end() && first > 0 && pieces[first].band.top > page.body.top) {
            turn(pieces[first].band.top, pieces[first].titles);
        }
        while (pieces[i].band.bottom > end()) {
            turn(end(), {}); // it is higher than a page
        }
    }
    turn(std::min(end(), document_->size().height()), {});
}

void PageLayout::draw(QPainter& painter, const Page& page) const {
    double top = 0;
    for (const Band& band : {page.titles, page.body}) {
        if (band.height() <= 0) {
            continue;
        }

        painter.save();
        painter.scale(zoom_, zoom_);
        painter.translate(0, top - band.top);
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF(0, band.top, document_->textWidth(), band.height());
        context.palette.setColor(QPalette::Text, Qt::black); // paper is white under any theme
        painter.setClipRect(context.clip);
        document_->documentLayout()->draw(&painter, context);
        painter.restore();
        top += band.height();
    }
}

} // namespace r7
