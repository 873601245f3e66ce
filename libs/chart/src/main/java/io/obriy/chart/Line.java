package io.obriy.chart;

import io.obriy.series.Series;
import org.jspecify.annotations.Nullable;

/** A series drawn as a line. An empty label keeps it out of the legend. */
public final class Line {

    private final String label;
    private final Series series;
    private final @Nullable Pen pen;

    private Line(String label, Series series, @Nullable Pen pen) {
        this.label = label;
        this.series = series;
        this.pen = pen;
    }

    /** In the next colour of the palette. */
    public static Line of(String label, Series series) {
        return new Line(label, series, null);
    }

    /** Dark and thick, for a baseline or a level. */
    public static Line main(String label, Series series) {
        return new Line(label, series, TimePlot.MAIN);
    }

    /** Grey and dashed, for a trend or an earlier forecast. */
    public static Line reference(String label, Series series) {
        return new Line(label, series, Pen.solid(Palette.MUTED, 1.5).broken());
    }

    /** In the colour at a position of the palette, so that a scenario keeps its colour from chart to chart. */
    public Line coloured(int position) {
        return new Line(label, series, ordinary(position));
    }

    private static Pen ordinary(int position) {
        return new Pen(Palette.series(position), 1.8, position >= Palette.DISTINCT);
    }

    String label() {
        return label;
    }

    Series series() {
        return series;
    }

    boolean isMain() {
        return TimePlot.MAIN.equals(pen);
    }

    boolean takesNextColour() {
        return pen == null;
    }

    Pen pen(int nextColour) {
        return pen == null ? ordinary(nextColour) : pen;
    }
}
