package io.obriy.scenario.report.document;

import io.obriy.chart.Chart;
import io.obriy.series.Series;
import java.util.List;

/** One piece of a section. */
public sealed interface Block {

    /** Running text. */
    record Paragraph(String text) implements Block {}

    /** What a reader must not miss, such as a stale run. */
    record Notice(String text) implements Block {}

    record Points(List<String> items) implements Block {}

    /** One chart across the page, or two side by side. */
    record Figures(List<Figure> figures) implements Block {}

    /** Its {@code data} are what the chart draws, each series named by its label. */
    record Figure(String title, String unit, Chart chart, List<Series> data) {}

    /** Numbers by period. */
    record Table(String title, List<Column> columns, List<Row> rows, String note) implements Block {}

    /** Neighbours of one {@code group} share a heading. */
    record Column(String group, String label, boolean forecast) {}

    /** A missing value is NaN, and a heading has none. */
    record Row(Style style, String label, String unit, int decimals, List<Double> values) {

        public enum Style {
            PLAIN,
            STRONG,
            HEADING
        }

        public static Row heading(String label, String unit) {
            return new Row(Style.HEADING, label, unit, 0, List.of());
        }
    }

    /** Words in columns. */
    record Listing(String title, List<Field> fields, List<List<Phrase>> rows) implements Block {}

    /** A column of a listing, and its share of the width. */
    record Field(String heading, int percent) {}

    /** A cell of a listing, with smaller print under it. */
    record Phrase(String text, String detail) {

        public static Phrase of(String text) {
            return new Phrase(text, "");
        }
    }
}
