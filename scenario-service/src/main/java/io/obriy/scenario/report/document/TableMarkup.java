package io.obriy.scenario.report.document;

import io.obriy.scenario.report.document.Block.Column;
import io.obriy.scenario.report.document.Block.Row;
import io.obriy.scenario.report.document.Block.Table;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Lays tables out for the width of a page. */
final class TableMarkup {

    /** In widths of a digit: the room beside the labels, the margins of a cell, and the narrowest content. */
    private static final double LINE = 88;

    private static final double MARGIN = 1;
    private static final double NARROWEST = 4;
    private static final int LABEL_PERCENT = 24;

    private TableMarkup() {}

    /** A table with too many columns is continued below, in parts of about equal width. */
    static void numbers(Element parent, String number, Table table) {
        double widest = Stream.concat(
                        table.columns().stream().map(Column::label),
                        table.rows().stream()
                                .flatMap(row ->
                                        row.values().stream().map(value -> Numbers.fixed(value, row.decimals()))))
                .mapToDouble(text -> text.chars()
                        .mapToDouble(sign -> sign == '.' || sign == ',' ? 0.5 : 1)
                        .sum())
                .reduce(NARROWEST, Math::max);
        int most = Math.max(1, (int) (LINE / (widest + MARGIN)));
        int count = table.columns().size();
        int parts = Math.max(1, (count + most - 1) / most);
        int each = (count + parts - 1) / parts;
        for (int first = 0; first < count; first += each) {
            Element exhibit = Markup.add(parent, "div", "exhibit");
            Markup.title(exhibit, number, table.title() + (first == 0 ? "" : " (continued)"));
            part(exhibit, table, first, Math.min(count, first + each), most);
            if (first + each >= count && !table.note().isEmpty()) {
                Markup.add(exhibit, "p", "note").text(table.note());
            }
        }
    }

    private static void part(Element exhibit, Table table, int first, int limit, int most) {
        List<Column> columns = table.columns().subList(first, limit);
        Element grid = Markup.add(exhibit, "table", "numbers");
        double share = (100.0 - LABEL_PERCENT) / Math.max(columns.size(), 0.8 * most);
        double column = Math.max(share, Math.min(10, 56.0 / columns.size()));
        Element widths = grid.appendElement("colgroup");
        width(widths, 100 - column * columns.size());
        columns.forEach(unused -> width(widths, column));
        heading(grid.appendElement("thead"), columns);
        Element body = grid.appendElement("tbody");
        for (Row row : table.rows()) {
            Element line = Markup.add(body, "tr", row.style().name().toLowerCase(Locale.ROOT));
            Element label = Markup.add(line, "th", "label").attr("scope", "row").text(row.label());
            if (!row.unit().isEmpty()) {
                Markup.add(label.appendText(" "), "span", "unit").text(row.unit());
            }
            if (row.style() == Row.Style.HEADING) {
                label.attr("colspan", String.valueOf(columns.size() + 1));
                continue;
            }
            for (int i = first; i < limit; i++) {
                cell(line, "td", table.columns().get(i))
                        .text(Numbers.fixed(row.values().get(i), row.decimals()));
            }
        }
    }

    private static void heading(Element head, List<Column> columns) {
        Element groups = Markup.add(head, "tr", "groups");
        Element labels = Markup.add(head, "tr", "labels");
        groups.appendElement("td");
        labels.appendElement("td");
        for (int i = 0, next; i < columns.size(); i = next) {
            Column column = columns.get(i);
            next = i + 1;
            while (next < columns.size() && columns.get(next).group().equals(column.group())) {
                next++;
            }
            cell(groups, "th", column).attr("colspan", String.valueOf(next - i)).text(column.group());
        }
        columns.forEach(
                column -> cell(labels, "th", column).attr("scope", "col").text(column.label()));
    }

    private static Element cell(Element row, String tag, Column column) {
        return Markup.add(row, tag, column.forecast() ? "forecast" : "history");
    }

    static void words(Element parent, String number, Block.Listing listing) {
        Element exhibit = Markup.add(parent, "div", "listing");
        Element grid = Markup.add(exhibit, "table", "words");
        Element widths = grid.appendElement("colgroup");
        // In the head, the title is repeated on each page, and is never left behind by the rows.
        Element head = grid.appendElement("thead");
        Element caption = Markup.add(head.appendElement("tr"), "td", "caption");
        Markup.title(caption.attr("colspan", String.valueOf(listing.fields().size())), number, listing.title());
        Element headings = head.appendElement("tr");
        for (Block.Field field : listing.fields()) {
            width(widths, field.percent());
            headings.appendElement("th").attr("scope", "col").text(field.heading());
        }
        Element body = grid.appendElement("tbody");
        for (List<Block.Phrase> row : listing.rows()) {
            Element line = body.appendElement("tr");
            for (Block.Phrase entry : row) {
                Element cell = line.appendElement("td");
                cell.appendElement("div").text(entry.text());
                if (!entry.detail().isEmpty()) {
                    Markup.add(cell, "div", "detail").text(entry.detail());
                }
            }
        }
    }

    private static void width(Element widths, double percent) {
        widths.appendElement("col").attr("style", String.format(Locale.ROOT, "width:%.2f%%", percent));
    }
}
