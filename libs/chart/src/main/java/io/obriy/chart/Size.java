package io.obriy.chart;

/** A picture's size in CSS pixels; its text is 11 to 14 of them high. */
public record Size(int width, int height) {

    public static final int LEAST_WIDTH = 200;
    public static final int LEAST_HEIGHT = 120;
    public static final Size DEFAULT = new Size(720, 420);

    public Size {
        if (width < LEAST_WIDTH || height < LEAST_HEIGHT) {
            throw new IllegalArgumentException("A chart cannot be drawn in " + width + " by " + height);
        }
    }
}
