package io.obriy.engine.story;

import io.obriy.series.Metadata;
import io.obriy.series.Series;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** A series and the parts that add up to it in every period. */
public record Breakdown(Series total, List<Part> parts) {

    /** What a part stands for. */
    public enum Kind {
        STEADY_STATE,
        INITIAL_CONDITION,
        SHOCKS,
        TERM,
        CONSTANT,
        LINEARISATION_ERROR;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * One contribution.
     *
     * @param label what to call it in a chart's legend
     * @param members the shocks or variables that it gathers
     */
    public record Part(Kind kind, String label, List<String> members, Series series) {

        /** Its series is named {@code total:key}. */
        static Part of(Series total, String key, Kind kind, String label, List<String> members, double[] values) {
            Series series = Series.of(total.name() + ":" + key, total.start(), values);
            return new Part(kind, label, List.copyOf(members), series.with(Metadata.describing(label)));
        }
    }

    public Breakdown {
        parts = List.copyOf(parts);
    }

    /** The parts still add up if the function is linear. */
    public Breakdown map(UnaryOperator<Series> function) {
        return new Breakdown(
                function.apply(total),
                parts.stream()
                        .map(part -> new Part(part.kind(), part.label(), part.members(), function.apply(part.series())))
                        .toList());
    }
}
