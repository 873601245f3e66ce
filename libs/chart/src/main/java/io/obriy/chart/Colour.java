package io.obriy.chart;

import java.util.Locale;

/** An opaque colour. */
public record Colour(int rgb) {

    public String hex() {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    /** Thinned with white: 1 is the colour itself, 0 is white. */
    public Colour tint(double strength) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round(255 - strength * (255 - ((rgb >> shift) & 255))) << shift;
        }
        return new Colour(mixed);
    }
}
