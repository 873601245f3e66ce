package io.obriy.scenario.report.document;

import io.obriy.chart.Chart;
import io.obriy.chart.Size;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.core.io.ClassPathResource;

/** The page that the HTML and the PDF share. It is built as a tree, so text cannot become markup. */
final class Markup {

    /** Charts are drawn large and shown at this scale, which brings their letters to the size of the tables'. */
    static final double CHART_SCALE = 0.85;

    private static final Size WIDE = new Size(800, 375);
    private static final Size HALF = new Size(390, 262);

    /** Puts a chart into its place on the page. */
    @FunctionalInterface
    interface ChartPlacer {
        void place(Element place, Chart chart, Size size);
    }

    private final ChartPlacer charts;
    private int figures;
    private int tables;

    private Markup(ChartPlacer charts) {
        this.charts = charts;
    }

    static Document of(Report report, String style, ChartPlacer charts) {
        Document page = Jsoup.parse("<!doctype html><html lang='en'><head><meta charset='utf-8'></head></html>");
        page.outputSettings().prettyPrint(false);
        page.title(Report.KIND + " " + report.title() + (report.draft() ? " (draft)" : ""));
        page.head().appendElement("style").appendChild(new DataNode(stylesheet("report.css") + style));
        if (report.draft()) {
            add(page.body(), "div", "draft").text(Report.DRAFT_MARK);
        }
        Element sheet = add(page.body(), "div", "sheet");
        Element masthead = add(sheet, "div", "masthead");
        add(masthead, "p", "kind").text(Report.KIND);
        masthead.appendElement("h1").text(report.title());
        add(masthead, "p", "facts").text(report.facts());
        var markup = new Markup(charts);
        for (Report.Section section : report.sections()) {
            markup.section(add(sheet, "div", "section").id(section.key()), section);
        }
        return page;
    }

    static String stylesheet(String name) {
        try {
            return new ClassPathResource(name, Markup.class).getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    static Element add(Element parent, String tag, String style) {
        return parent.appendElement(tag).addClass(style);
    }

    /** The heading, its opening words and the first exhibit stay on one page. */
    private void section(Element place, Report.Section section) {
        Element opening = add(place, "div", "together");
        boolean isOpening = true;
        opening.appendElement("h2").text(section.title());
        for (Block block : section.blocks()) {
            if (isOpening && block instanceof Block.Listing) {
                // A listing runs over pages, so it is enough that the page has room for its first rows.
                opening.addClass("before-listing");
                isOpening = false;
            }
            block(isOpening ? opening : place, block);
            isOpening &= block instanceof Block.Paragraph || block instanceof Block.Notice;
        }
    }

    private void block(Element parent, Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            parent.appendElement("p").text(paragraph.text());
        } else if (block instanceof Block.Notice notice) {
            add(parent, "p", "notice").text(notice.text());
        } else if (block instanceof Block.Points points) {
            Element list = parent.appendElement("ul");
            points.items().forEach(item -> list.appendElement("li").text(item));
        } else if (block instanceof Block.Figures row) {
            figures(parent, row.figures());
        } else if (block instanceof Block.Table table) {
            TableMarkup.numbers(parent, "Table " + ++tables, table);
        } else if (block instanceof Block.Listing listing) {
            TableMarkup.words(parent, "Table " + ++tables, listing);
        }
    }

    private void figures(Element parent, List<Block.Figure> row) {
        Element grid = add(add(parent, "div", "exhibit"), "table", "figures").attr("role", "presentation");
        Element titles = grid.appendElement("tr");
        Element drawings = grid.appendElement("tr");
        for (Block.Figure figure : row) {
            title(titles.appendElement("td"), "Figure " + ++figures, figure.title());
            charts.place(drawings.appendElement("td"), figure.chart(), row.size() == 1 ? WIDE : HALF);
        }
    }

    static void title(Element parent, String number, String title) {
        Element heading = parent.appendElement("h3");
        add(heading, "span", "number").text(number);
        heading.appendText(" " + title);
    }
}
