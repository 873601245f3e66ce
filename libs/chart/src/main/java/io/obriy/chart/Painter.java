package io.obriy.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a drawing with Java 2D, from shapes alone. */
final class Painter {

    private Painter() {}

    static byte[] png(Drawing drawing, int scale) {
        BufferedImage image = new BufferedImage(
                drawing.size().width() * scale, drawing.size().height() * scale, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(scale, scale);
        paint(drawing, canvas);
        canvas.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // ImageIO's default stream would need a writable temporary folder.
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static void paint(Drawing drawing, Graphics2D canvas) {
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Stroke stroke) {
                fill(canvas, stroke.pen().colour(), nib(stroke.pen()).createStrokedShape(path(stroke.points())));
            } else if (mark instanceof Mark.Area area) {
                fill(canvas, area.colour(), path(area.points()));
            } else if (mark instanceof Mark.Dot dot) {
                double radius = dot.radius();
                fill(
                        canvas,
                        dot.colour(),
                        new Ellipse2D.Double(
                                dot.centre().x() - radius, dot.centre().y() - radius, 2 * radius, 2 * radius));
            } else if (mark instanceof Mark.Text text) {
                Lettering style = text.lettering();
                fill(
                        canvas,
                        style.colour(),
                        style.face()
                                .outline(
                                        text.text(),
                                        style.size,
                                        text.left(),
                                        text.at().y()));
            }
        }
    }

    private static BasicStroke nib(Pen pen) {
        return new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                pen.dashed() ? pen.dashes() : null,
                0);
    }

    private static void fill(Graphics2D canvas, Colour colour, Shape shape) {
        canvas.setColor(new Color(colour.rgb()));
        canvas.fill(shape);
    }

    private static Path2D path(List<Point> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }
}
