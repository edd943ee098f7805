// Dresses QCustomPlot in the window's palette. Include it only where qcustomplot.h is needed anyway.
#pragma once

#include "ui/theme/theme.h"

#include <QApplication>

#include <qcustomplot.h>

namespace r7::ui {

inline void styleAxis(QCPAxis* axis) {
    const QColor base = QApplication::palette().base().color();
    const QPen edge(mix(base, colorOf(Tone::Plain), 0.35), 0);
    axis->setBasePen(edge);
    axis->setTickPen(edge);
    axis->setSubTicks(false);
    axis->setTickLength(0, 3);
    axis->setTickLabelColor(colorOf(Tone::Muted));
    axis->setLabelColor(colorOf(Tone::Muted));
    axis->setTickLabelFont(scaledFont(0.88));
    axis->setLabelFont(scaledFont(0.92));
    axis->setNumberFormat("g");
    axis->setNumberPrecision(10);

    // Dotted lines take several times as long to draw.
    axis->grid()->setPen(QPen(mix(base, colorOf(Tone::Plain), 0.09), 0));
    axis->grid()->setZeroLinePen(QPen(lineColor(), 0));
}

inline void stylePlot(QCustomPlot& plot) {
    plot.setLocale(QLocale::c());
    plot.setBackground(QApplication::palette().base());
    // One layer in one buffer: a second buffer would be cleared and blended at every redraw.
    plot.layer("overlay")->setMode(QCPLayer::lmLogical);
}

} // namespace r7::ui
