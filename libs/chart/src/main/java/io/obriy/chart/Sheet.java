package io.obriy.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The page of a chart: its title, its plots in a grid, then the legend and the note.
 *
 * @param across what the horizontal axes measure, unless it is the calendar
 */
record Sheet(Caption caption, String description, List<Plot> plots, String across) {

    private static final double MARGIN = 12;
    private static final double GUTTER = 16;
    private static final double ROW_GAP = 9;
    private static final double LEAST_PLOT_WIDTH = 190;

    /** Below the words over a plot: the frame, and two rows of labels. */
    private static final double LEAST_PLOT_HEIGHT = 85;

    Drawing laidOut(Size asked) {
        return laidOut(asked, LEAST_PLOT_HEIGHT);
    }

    /** The size at which every plot is comfortable to read. */
    Size naturalSize(int width) {
        double height = Math.min(300, 40 + 0.42 * width / columns(width - 2 * MARGIN));
        return laidOut(new Size(width, Size.LEAST_HEIGHT), height).size();
    }

    private Drawing laidOut(Size asked, double leastHeight) {
        double room = asked.width() - 2 * MARGIN;
        List<Mark> marks = new ArrayList<>();
        double top = MARGIN - 2;
        if (caption.titlePrinted() && !caption.title().isBlank()) {
            top += Lettering.TITLE.set(Lettering.TITLE.wrap(caption.title(), room), "title", MARGIN, top, marks)
                    + (plots.size() > 1 ? ROW_GAP : 2);
        }
        int columns = columns(room);
        double width = (room - GUTTER * (columns - 1)) / columns;
        List<List<Plot>> rows = new ArrayList<>();
        for (int first = 0; first < plots.size(); first += columns) {
            rows.add(plots.subList(first, Math.min(plots.size(), first + columns)));
        }
        double[] headroom = rows.stream()
                .mapToDouble(row -> row.stream()
                        .mapToDouble(plot -> plot.headroom(width))
                        .max()
                        .orElse(0))
                .toArray();
        double words = top
                + Arrays.stream(headroom).sum()
                + ROW_GAP * rows.size()
                + foot(0, room, new ArrayList<>())
                + MARGIN
                - 4;
        int height = (int) Math.max(asked.height(), Math.ceil(words + leastHeight * rows.size()));
        for (int row = 0; row < rows.size(); row++) {
            double bottom = top + headroom[row] + (height - words) / rows.size();
            for (int column = 0; column < rows.get(row).size(); column++) {
                double left = MARGIN + column * (width + GUTTER);
                rows.get(row).get(column).draw(new Box(left, top, left + width, bottom), headroom[row], marks);
            }
            top = bottom + ROW_GAP;
        }
        foot(top, room, marks);
        marks.add(0, new Mark.Area("paper", "", new Box(0, 0, asked.width(), height).corners(), Palette.PAPER));
        String unit = caption.unit().isBlank() ? "" : " Unit: " + caption.unit() + ".";
        return new Drawing(
                new Size(asked.width(), height), caption.title(), description + unit + " " + caption.note(), marks);
    }

    /** As many columns as fit, unless fewer need no more rows. */
    private int columns(double room) {
        int most = (int) Math.max(1, (room + GUTTER) / (LEAST_PLOT_WIDTH + GUTTER));
        int rows = (plots.size() + most - 1) / most;
        return (plots.size() + rows - 1) / rows;
    }

    private double foot(double top, double room, List<Mark> marks) {
        double y = top;
        for (String line : Lettering.AXIS.wrap(across, room)) {
            marks.add(new Mark.Text(
                    "x-title", line, Lettering.AXIS, new Point(MARGIN + room / 2, y + 8), Mark.Anchor.MIDDLE));
            y += Lettering.AXIS.leading();
        }
        // The target is drawn beneath the lines, but is read after them.
        List<Legend.Key> keys = plots.stream()
                .flatMap(plot -> plot.keys().stream())
                .sorted(Comparator.comparing(
                        key -> key.pen() != null && key.pen().colour().equals(Palette.TARGET)))
                .toList();
        y += Legend.set(keys, MARGIN, y, room, marks);
        List<String> note = Lettering.NOTE.wrap(caption.note(), room);
        return y - top + (note.isEmpty() ? 0 : 3 + Lettering.NOTE.set(note, "note", MARGIN, y + 3, marks));
    }
}
