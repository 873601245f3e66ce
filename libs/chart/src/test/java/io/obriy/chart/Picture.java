package io.obriy.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An SVG as a reader sees it: values are read off the printed labels of its axis. */
record Picture(Element root) {

    static Picture of(Chart chart, Size size) {
        try {
            return new Picture(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(chart.svg(size))))
                    .getDocumentElement());
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError(e);
        }
    }

    List<Element> elements() {
        NodeList all = root.getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .toList();
    }

    List<Element> all(String role) {
        return elements().stream()
                .filter(one -> one.getAttribute("class").equals(role))
                .toList();
    }

    List<String> texts(String role) {
        return all(role).stream().map(Element::getTextContent).toList();
    }

    static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    static List<Point> points(Element shape) {
        return shape.hasAttribute("cx")
                ? List.of(new Point(number(shape, "cx"), number(shape, "cy")))
                : Stream.of(shape.getAttribute("points").split(" "))
                        .map(pair -> pair.split(",", 2))
                        .map(pair -> new Point(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
                        .toList();
    }

    double[] values(Element shape) {
        List<Double> ticks = texts("y-label").stream()
                .map(text -> Double.valueOf(text.replace('−', '-').replace(",", "")))
                .toList();
        int last = ticks.size() - 1;
        double bottom = points(all("grid").get(0)).get(0).y();
        double top = points(all("grid").get(last)).get(0).y();
        return points(shape).stream()
                .mapToDouble(point ->
                        ticks.get(0) + (bottom - point.y()) / (bottom - top) * (ticks.get(last) - ticks.get(0)))
                .toArray();
    }

    /** The labels that stand under the points of a shape. */
    List<String> labelsUnder(Element shape) {
        return points(shape).stream()
                .flatMap(point ->
                        all("x-label").stream().filter(label -> Math.abs(number(label, "x") - point.x()) < 0.05))
                .map(Element::getTextContent)
                .toList();
    }

    void assertTidy() {
        Rectangle2D paper = new Rectangle2D.Double(0, 0, number(root, "width"), number(root, "height"));
        Map<Rectangle2D, String> taken = new HashMap<>();
        for (Element element : elements()) {
            if (element.getTagName().equals("text")) {
                Rectangle2D ink = ink(element);
                String text = element.getTextContent();
                assertThat(paper.contains(ink)).as("%s is on the paper", text).isTrue();
                assertThat(taken.keySet().stream().filter(ink::intersects).map(taken::get))
                        .as("under %s", text)
                        .isEmpty();
                taken.put(ink, text);
            } else if (element.hasAttribute("points")
                    && !element.getAttribute("class").equals("paper")) {
                assertThat(points(element)).allMatch(point -> paper.contains(point.x(), point.y()));
            }
        }
    }

    private static Rectangle2D ink(Element text) {
        Typeface face = text.hasAttribute("font-weight") ? Typeface.BOLD : Typeface.REGULAR;
        double size = number(text, "font-size");
        double share = Map.of("", 0.0, "middle", 0.5, "end", 1.0).get(text.getAttribute("text-anchor"));
        double left = number(text, "x") - share * face.width(text.getTextContent(), size);
        return face.outline(text.getTextContent(), size, left, number(text, "y"))
                .getBounds2D();
    }
}
