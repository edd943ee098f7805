// Lays out one part of a document for paper: on one page if slightly smaller type will do, and never through a row.
#pragma once

#include <QImage>
#include <QTextDocument>

class QPainter;

namespace r7 {

QFont printFont();

class PageLayout {
public:
    /// A horizontal band of the laid-out document.
    struct Band {
        double top = 0;
        double bottom = 0;
        double height() const { return bottom - top; }
    };
    struct Page {
        Band titles; // those of a table that began on an earlier page; otherwise empty
        Band body;
    };

    /// `room` is in pixels of 1/96 inch.
    PageLayout(const QString& html, const QSizeF& room);
    PageLayout(const PageLayout&) = delete;
    PageLayout& operator=(const PageLayout&) = delete;
    ~PageLayout();

    const std::vector<Page>& pages() const { return pages_; }
    /// 1 unless the type was made smaller.
    double zoom() const { return zoom_; }
    const QTextDocument& document() const { return *document_; }
    /// At the painter's origin.
    void draw(QPainter& painter, const Page& page) const;

private:
    void paginate(double height);

    QImage metrics_;
    std::unique_ptr<QTextDocument> document_;
    double zoom_ = 1;
    std::vector<Page> pages_;
};

} // namespace r7
