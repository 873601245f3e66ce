package io.obriy.chart;

import java.util.List;
import java.util.stream.IntStream;

/** The colours of charts. Those of series are Okabe and Ito's, then Paul Tol's, both made for colour-blind readers. */
public final class Palette {

    public static final Colour PAPER = new Colour(0xffffff);
    public static final Colour INK = new Colour(0x1f2933);
    public static final Colour MUTED = new Colour(0x5b6670);
    public static final Colour GRID = new Colour(0xe3e7eb);
    public static final Colour MAIN = new Colour(0x12395b);
    public static final Colour FAN = new Colour(0x0072b2);
    public static final Colour FORECAST = new Colour(0xf3f5f7);
    public static final Colour TARGET = new Colour(0xb45f06);
    public static final Colour TARGET_BAND = new Colour(0xfcebcd);
    public static final Colour OTHER = new Colour(0xb0b7bd);

    private static final List<Colour> SERIES = IntStream.of(
                    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x332288, 0xddcc77, 0x882255, 0x999933)
            .mapToObj(Colour::new)
            .toList();

    static final int DISTINCT = SERIES.size();

    private Palette() {}

    /** The colour of the series at a position from 0; after ten they come round again, paler. */
    public static Colour series(int position) {
        Colour colour = SERIES.get(Math.floorMod(position, DISTINCT));
        return position / DISTINCT % 2 == 0 ? colour : colour.tint(0.5);
    }
}
