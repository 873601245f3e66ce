package io.obriy.scenario.report.document;

import io.obriy.chart.Typeface;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A report as one HTML file, with its styles, fonts and charts inside it, and no script. */
final class WebPage {

    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:";

    private WebPage() {}

    static byte[] write(Report report) {
        String style = face(Typeface.REGULAR, "normal") + face(Typeface.BOLD, "bold") + Markup.stylesheet("screen.css");
        Document page = Markup.of(
                report, style, (place, chart, size) -> place.appendChild(new DataNode(chart.svgInPage(size))));
        page.head()
                .child(0)
                .after(new Element("meta").attr("name", "viewport").attr("content", "width=760"))
                .after(new Element("meta")
                        .attr("http-equiv", "Content-Security-Policy")
                        .attr("content", POLICY));
        Element contents = new Element("nav").attr("aria-label", "Contents");
        report.sections()
                .forEach(section -> contents.appendElement("a")
                        .attr("href", "#" + section.key())
                        .text(section.title()));
        page.expectFirst(".masthead").after(contents);
        return page.outerHtml().getBytes(StandardCharsets.UTF_8);
    }

    private static String face(Typeface typeface, String weight) {
        return "@font-face{font-family:%s;font-weight:%s;src:url(data:font/ttf;base64,%s)}\n"
                .formatted(Typeface.FAMILY, weight, Base64.getEncoder().encodeToString(typeface.bytes()));
    }
}
