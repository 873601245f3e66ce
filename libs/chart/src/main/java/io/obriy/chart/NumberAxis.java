package io.obriy.chart;

import java.util.List;

/** An axis of plain numbers, or of whole ones that count periods. */
record NumberAxis(double low, double high, boolean whole) implements Axis {

    @Override
    public Ruling ruled(double width) {
        List<Label> labels = List.of();
        for (int steps = 12; steps >= 2; steps--) {
            Scale scale = Scale.covering(low, high, steps);
            labels = scale.ticks().stream()
                    .filter(tick -> tick.doubleValue() >= low && tick.doubleValue() <= high)
                    .filter(tick -> !whole || tick.stripTrailingZeros().scale() <= 0)
                    .map(tick -> new Label(
                            tick.doubleValue(), whole ? tick.toBigInteger().toString() : scale.label(tick)))
                    .toList();
            if (fit(labels, width, 14)) {
                break;
            }
        }
        List<Label> row = fit(labels, width, 14) ? labels : labels.subList(0, 1);
        return new Ruling(row.stream().map(Label::at).toList(), List.of(row));
    }
}
