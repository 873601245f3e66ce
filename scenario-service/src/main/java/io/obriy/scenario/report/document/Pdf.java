package io.obriy.scenario.report.document;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.DefaultObjectDrawerFactory;
import com.openhtmltopdf.util.XRLog;
import io.obriy.chart.Chart;
import io.obriy.chart.Size;
import io.obriy.chart.Typeface;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.GregorianCalendar;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** A report on A4 pages, with its fonts embedded and its charts as vectors. The renderer may fetch nothing. */
final class Pdf {

    private static final String CHART = "obriy/chart";

    static {
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new BundledFontOnly());
    }

    private record Drawing(Chart chart, Size size) {}

    private final List<Drawing> drawings = new ArrayList<>();

    private Pdf() {}

    static byte[] write(Report report) throws IOException {
        var pdf = new Pdf();
        Document page = Markup.of(report, Markup.stylesheet("print.css"), pdf::place);
        page.body().prependElement("div").addClass("footer").text(Report.KIND + " · " + report.title());
        page.forEachNode(node -> {
            if (node instanceof TextNode text) {
                text.text(Typeface.REGULAR.printable(text.getWholeText()));
            }
        });
        Element bookmarks = page.head().appendElement("bookmarks");
        report.sections()
                .forEach(section -> bookmarks
                        .appendElement("bookmark")
                        .attr("name", section.title())
                        .attr("href", "#" + section.key()));
        return pdf.render(page, report.date());
    }

    private void place(Element place, Chart chart, Size size) {
        Size drawn = chart.drawnSize(size);
        place.appendElement("object")
                .attr("type", CHART)
                .attr("name", String.valueOf(drawings.size()))
                .attr("style", "display:block;width:" + pixels(drawn.width()) + ";height:" + pixels(drawn.height()));
        drawings.add(new Drawing(chart, size));
    }

    private static String pixels(int length) {
        return (int) Math.ceil(length * Markup.CHART_SCALE) + "px";
    }

    private byte[] render(Document page, Instant date) throws IOException {
        var objects = new DefaultObjectDrawerFactory();
        objects.registerDrawer(CHART, (element, x, y, width, height, device, context, dotsPerPixel) -> {
            Drawing drawing = drawings.get(Integer.parseInt(element.getAttribute("name")));
            device.drawWithGraphics(
                    (float) x, (float) y, (float) width / dotsPerPixel, (float) height / dotsPerPixel, graphics -> {
                        graphics.scale(Markup.CHART_SCALE, Markup.CHART_SCALE);
                        drawing.chart().paint(graphics, drawing.size());
                    });
            return null;
        });
        var builder = new PdfRendererBuilder();
        builder.withProducer("Obriy");
        builder.useUnicodeLineBreaker(new LineBreaks());
        builder.useObjectDrawerFactory(objects);
        builder.useExternalResourceAccessControl(
                (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        builder.useFont(Typeface.REGULAR::open, Typeface.FAMILY, 400, FontStyle.NORMAL, true);
        builder.useFont(Typeface.BOLD::open, Typeface.FAMILY, 700, FontStyle.NORMAL, true);
        builder.withW3cDocument(new W3CDom().fromJsoup(page), null);
        var bytes = new ByteArrayOutputStream();
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer();
                PDDocument document = renderer.getPdfDocument()) {
            renderer.layout();
            renderer.createPDFWithoutClosing();
            document.getDocumentInformation().setCreationDate(GregorianCalendar.from(date.atZone(ZoneOffset.UTC)));
            document.setDocumentId(date.toEpochMilli());
            document.save(bytes);
        }
        return bytes.toByteArray();
    }
}
