package io.obriy.chart;

import java.util.List;

/** The horizontal axis of a plot: its range, and its ticks and rows of labels at a given width. */
interface Axis {

    double low();

    double high();

    Ruling ruled(double width);

    /** A label centred on a position in the units of the axis. */
    record Label(double at, String text) {}

    record Ruling(List<Double> ticks, List<List<Label>> rows) {}

    /** Whether labels, in rising order, keep clear of each other. */
    default boolean fit(List<Label> labels, double width, double gap) {
        for (int i = 1; i < labels.size(); i++) {
            Label before = labels.get(i - 1);
            Label after = labels.get(i);
            double needed = (Lettering.AXIS.width(before.text()) + Lettering.AXIS.width(after.text())) / 2 + gap;
            if ((after.at() - before.at()) / (high() - low()) * width < needed) {
                return false;
            }
        }
        return true;
    }
}
