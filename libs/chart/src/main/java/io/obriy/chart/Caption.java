package io.obriy.chart;

/**
 * The words around a chart; any may be empty.
 *
 * @param unit stands over the axis of values
 * @param note stands at the foot, as a source does
 * @param titlePrinted false where the page prints the title, which then only names the picture
 */
public record Caption(String title, String unit, String note, boolean titlePrinted) {

    public Caption(String title, String unit, String note) {
        this(title, unit, note, true);
    }

    public static Caption of(String title, String unit) {
        return new Caption(title, unit, "");
    }

    public Caption unprinted() {
        return new Caption(title, unit, note, false);
    }
}
