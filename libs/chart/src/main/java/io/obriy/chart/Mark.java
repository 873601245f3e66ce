package io.obriy.chart;

import java.util.List;
import java.util.function.UnaryOperator;

/** One thing drawn. Its role becomes its class in SVG, and its label the tip that a browser shows. */
sealed interface Mark {

    /** A mark that can be given in the units of the data and then moved into the picture. */
    sealed interface Figure extends Mark {

        List<Point> points();

        Figure moved(UnaryOperator<Point> move);
    }

    record Stroke(String role, String label, List<Point> points, Pen pen) implements Figure {

        static Stroke rule(String role, double x1, double y1, double x2, double y2, Pen pen) {
            return new Stroke(role, "", List.of(new Point(x1, y1), new Point(x2, y2)), pen);
        }

        @Override
        public Figure moved(UnaryOperator<Point> move) {
            return new Stroke(role, label, points.stream().map(move).toList(), pen);
        }
    }

    record Area(String role, String label, List<Point> points, Colour colour) implements Figure {
        @Override
        public Figure moved(UnaryOperator<Point> move) {
            return new Area(role, label, points.stream().map(move).toList(), colour);
        }
    }

    record Dot(String role, String label, Point centre, double radius, Colour colour) implements Figure {
        @Override
        public List<Point> points() {
            return List.of(centre);
        }

        @Override
        public Figure moved(UnaryOperator<Point> move) {
            return new Dot(role, label, move.apply(centre), radius, colour);
        }
    }

    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** One line of text, placed by a point on its baseline. */
    record Text(String role, String text, Lettering lettering, Point at, Anchor anchor) implements Mark {

        double left() {
            return switch (anchor) {
                case START -> at.x();
                case MIDDLE -> at.x() - lettering.width(text) / 2;
                case END -> at.x() - lettering.width(text);
            };
        }
    }
}
