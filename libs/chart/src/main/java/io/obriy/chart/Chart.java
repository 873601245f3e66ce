package io.obriy.chart;

import java.awt.Graphics2D;

/** A picture of some numbers. It is drawn taller than asked only if its words would leave the numbers no room. */
public abstract sealed class Chart permits FanChart, LineChart, BarChart, PanelChart, DensityChart, BacktestChart {

    final Caption caption;

    Chart(Caption caption) {
        this.caption = caption;
    }

    abstract Sheet sheet();

    public final Caption caption() {
        return caption;
    }

    /** A document that stands alone, with the letters that it needs of the font. */
    public final String svg(Size size) {
        return Svg.of(sheet().laidOut(size), true);
    }

    /** An element for a page that itself provides {@link Typeface#FAMILY}. */
    public final String svgInPage(Size size) {
        return Svg.of(sheet().laidOut(size), false);
    }

    /** At two pixels a unit, which is sharp in print. */
    public final byte[] png(Size size) {
        return png(size, 2);
    }

    public final byte[] png(Size size, int scale) {
        return Painter.png(sheet().laidOut(size), scale);
    }

    /** Paints shapes alone, letters as outlines, so that a PDF's canvas needs no font. */
    public final void paint(Graphics2D canvas, Size size) {
        Painter.paint(sheet().laidOut(size), canvas);
    }

    /** The size that the chart takes when asked for this one. */
    public final Size drawnSize(Size asked) {
        return sheet().laidOut(asked).size();
    }
}
