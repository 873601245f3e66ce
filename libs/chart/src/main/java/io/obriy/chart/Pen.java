package io.obriy.chart;

/** How a line is drawn. */
record Pen(Colour colour, double width, boolean dashed) {

    static Pen solid(Colour colour, double width) {
        return new Pen(colour, width, false);
    }

    Pen broken() {
        return new Pen(colour, width, true);
    }

    float[] dashes() {
        return new float[] {(float) (2.5 + 1.5 * width), (float) (2 + 0.5 * width)};
    }
}
