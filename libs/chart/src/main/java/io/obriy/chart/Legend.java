package io.obriy.chart;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys to a chart's marks, set in rows that wrap. */
final class Legend {

    private static final double SWATCH = 20;
    private static final double INDENT = SWATCH + 6;
    private static final double GAP = 16;

    /** A label with a patch of colour, a line, or a line on a patch. */
    record Key(
            String label, @Nullable Colour fill, @Nullable Pen pen) {}

    private Legend() {}

    /** Sets the keys from a top left corner, and returns the height that they take. */
    static double set(List<Key> keys, double left, double top, double room, List<Mark> marks) {
        List<Key> shown = keys.stream()
                .filter(key -> !Lettering.plain(key.label()).isEmpty())
                .distinct()
                .toList();
        double[] widths = shown.stream()
                .mapToDouble(
                        key -> Math.min(room, INDENT + Lettering.LEGEND.width(Lettering.plain(key.label())) + 0.01))
                .toArray();
        double[] columns = columns(widths, room);
        double y = top;
        for (int first = 0; first < shown.size(); first += columns.length) {
            double x = left;
            double tallest = 0;
            for (int column = 0; column < columns.length && first + column < shown.size(); column++) {
                Key key = shown.get(first + column);
                swatch(key, x, y + 7.5, marks);
                List<String> lines = Lettering.LEGEND.wrap(key.label(), columns[column] - INDENT);
                tallest = Math.max(tallest, Lettering.LEGEND.set(lines, "legend", x + INDENT, y, marks));
                x += columns[column] + GAP;
            }
            y += tallest + 2;
        }
        return y - top;
    }

    /** The widths of as many aligned columns as there is room for. */
    private static double[] columns(double[] widths, double room) {
        for (int count = Math.min(widths.length, (int) (room / INDENT)); count > 1; count--) {
            double[] columns = new double[count];
            for (int i = 0; i < widths.length; i++) {
                columns[i % count] = Math.max(columns[i % count], widths[i]);
            }
            if (Arrays.stream(columns).sum() + GAP * (count - 1) <= room) {
                return columns;
            }
        }
        // One long label wraps rather than put all the others on rows of their own.
        double half = (room - GAP) / 2;
        return widths.length > 2 && half >= 240 ? new double[] {half, half} : new double[] {room};
    }

    private static void swatch(Key key, double left, double middle, List<Mark> marks) {
        if (key.fill() != null) {
            marks.add(new Mark.Area(
                    "key", "", new Box(left, middle - 5, left + SWATCH, middle + 5).corners(), key.fill()));
        }
        if (key.pen() != null) {
            marks.add(Mark.Stroke.rule("key", left, middle, left + SWATCH, middle, key.pen()));
        }
    }
}
