// The part of HTML that both browsers and QTextDocument understand. Every text is escaped here.
#pragma once

#include <QSize>
#include <QStringList>

#include <vector>

namespace r7::html {

QString element(const QString& tag, const QString& text, const QString& attributes = {});
QString row(const QString& tag, const QStringList& cells);
/// Around rows that are HTML already.
QString grid(const QString& rows, int padding = 3);
/// The first row holds the titles. `percents` are the widths of the first columns.
QString table(const std::vector<QStringList>& rows, int padding = 3, const std::vector<int>& percents = {});
/// Rows become columns, `width` of them side by side, each line under the titles of the first row.
QString turnedTable(const std::vector<QStringList>& rows, int width);
/// Label and value.
QString factTable(const std::vector<QStringList>& facts, int labelPercent);
/// The same with two short ones to a row.
QString factPairs(const std::vector<QStringList>& facts);

QString picture(const QString& svg, const QSize& size, const QString& title);
QString beside(const QString& left, int leftWidth, const QString& right);
/// The attributes of a heading that printHtml() repeats at the top of each page.
QString runningHead(const QString& machine, const QString& part, const QString& mark);

} // namespace r7::html
