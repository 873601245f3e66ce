package io.obriy.chart;

import java.math.BigDecimal;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a drawing as SVG with no script, link or identifier, so that many can stand in one page. */
final class Svg {

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    static String of(Drawing drawing, boolean withFont) {
        Svg svg = new Svg();
        svg.write(drawing, withFont);
        return svg.out.toString();
    }

    private void write(Drawing drawing, boolean withFont) {
        Size size = drawing.size();
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        attribute("width", size.width());
        attribute("height", size.height());
        attribute("viewBox", "0 0 " + size.width() + " " + size.height());
        attribute("font-family", Typeface.FAMILY + ", Arial, sans-serif");
        attribute("text-rendering", "geometricPrecision");
        attribute("stroke-linejoin", "round");
        out.append(">\n<title>").append(escaped(drawing.title())).append("</title>\n");
        out.append("<desc>").append(escaped(drawing.description())).append("</desc>\n");
        if (withFont) {
            embed(drawing, Typeface.REGULAR, 400);
            embed(drawing, Typeface.BOLD, 700);
        }
        drawing.marks().forEach(this::write);
        out.append("</svg>\n");
    }

    private void embed(Drawing drawing, Typeface face, int weight) {
        StringBuilder letters = new StringBuilder();
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Text text && text.lettering().face().equals(face)) {
                letters.append(text.text());
            }
        }
        if (!letters.isEmpty()) {
            out.append("<style>@font-face{font-family:" + Typeface.FAMILY + ";font-weight:")
                    .append(weight)
                    .append(";src:url(data:font/ttf;base64,")
                    .append(Base64.getEncoder().encodeToString(face.subset(letters.toString())))
                    .append(")}</style>\n");
        }
    }

    private void write(Mark mark) {
        if (mark instanceof Mark.Stroke stroke) {
            Pen pen = stroke.pen();
            open("polyline", stroke.role());
            points(stroke.points());
            attribute("fill", "none");
            attribute("stroke", pen.colour().hex());
            attribute("stroke-width", pen.width());
            if (pen.dashed()) {
                attribute("stroke-dasharray", number(pen.dashes()[0]) + " " + number(pen.dashes()[1]));
            }
            close("polyline", stroke.label());
        } else if (mark instanceof Mark.Area area) {
            open("polygon", area.role());
            points(area.points());
            attribute("fill", area.colour().hex());
            close("polygon", area.label());
        } else if (mark instanceof Mark.Dot dot) {
            open("circle", dot.role());
            attribute("cx", dot.centre().x());
            attribute("cy", dot.centre().y());
            attribute("r", dot.radius());
            attribute("fill", dot.colour().hex());
            close("circle", dot.label());
        } else if (mark instanceof Mark.Text text) {
            open("text", text.role());
            attribute("x", text.at().x());
            attribute("y", text.at().y());
            attribute("font-size", text.lettering().size);
            attribute("fill", text.lettering().colour().hex());
            if (text.lettering().bold) {
                attribute("font-weight", "700");
            }
            if (text.anchor() != Mark.Anchor.START) {
                attribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
            }
            out.append('>').append(escaped(text.text())).append("</text>\n");
        }
    }

    private void open(String element, String role) {
        out.append('<').append(element);
        attribute("class", role);
    }

    private void close(String element, String label) {
        out.append(label.isEmpty() ? "/>\n" : "><title>" + escaped(label) + "</title></" + element + ">\n");
    }

    private void points(List<Point> points) {
        attribute(
                "points",
                points.stream().map(p -> number(p.x()) + "," + number(p.y())).collect(Collectors.joining(" ")));
    }

    private void attribute(String name, double value) {
        attribute(name, number(value));
    }

    // Users' text never goes into an attribute.
    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escaped(String text) {
        return Lettering.plain(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
