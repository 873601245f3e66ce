package io.obriy.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** Reads numbers back from what is drawn. */
class GeometryTest {

    private static final Period START = Period.quarter(2020, 1);
    private static final Caption CAPTION = Caption.of("Inflation", "%");
    private static final Offset<Double> NEAR = within(0.002);

    private static Series from(int offset, double... values) {
        return Series.of("x", START.plus(offset), values);
    }

    private static FanChart fan() {
        return FanChart.of(
                        CAPTION,
                        from(0, 9, 8, 7, 6, 5),
                        START.plus(3),
                        List.of(
                                new Band(0.5, from(3, 5, 3), from(3, 7, 8)),
                                new Band(0.9, from(3, 2, -1), from(3, 10, 13))))
                .with(Target.constant("Target", 5, 1));
    }

    @Test
    void aFanOpensFromTheLastPointOfHistory() {
        Picture picture = Picture.of(fan(), Size.DEFAULT);
        Element central = picture.all("central").get(0);

        assertThat(picture.values(picture.all("history").get(0))).containsExactly(new double[] {9, 8, 7}, NEAR);
        assertThat(picture.values(central)).containsExactly(new double[] {7, 6, 5}, NEAR);
        assertThat(picture.labelsUnder(central)).containsExactly("Q3", "Q4", "Q1", "2021");
        assertThat(picture.texts("band")).containsExactly("90% band", "50% band");
        assertThat(picture.values(picture.all("band").get(0)))
                .containsExactly(new double[] {7, 10, 13, -1, 2, 7}, NEAR);
        assertThat(picture.values(picture.all("band").get(1))).containsExactly(new double[] {7, 7, 8, 3, 5, 7}, NEAR);
        assertThat(picture.values(picture.all("target-band").get(0)))
                .containsExactly(new double[] {6, 6, 6, 6, 6, 4, 4, 4, 4, 4}, NEAR);
        assertThat(Picture.points(picture.all("divide").get(0)).get(0).x())
                .isEqualTo(Picture.points(central).get(0).x());
        assertThat(picture.texts("unit")).containsExactly("%");
        assertThat(picture.root().getElementsByTagName("desc").item(0).getTextContent())
                .contains("from 6 in 2020-Q4 to 5 in 2021-Q1");
    }

    @Test
    void thePngHasTheSameShapesInTheSamePlaces() throws IOException {
        Picture picture = Picture.of(fan(), Size.DEFAULT);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(fan().png(Size.DEFAULT)));

        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1440, 840);
        for (Element band : picture.all("band")) {
            Point edge = Picture.points(band).get(1);
            assertThat(colourAt(image, edge.x(), edge.y() + 4)).isEqualTo(band.getAttribute("fill"));
            assertThat(colourAt(image, edge.x(), edge.y() - 4)).isNotEqualTo(band.getAttribute("fill"));
        }
    }

    private static String colourAt(BufferedImage image, double x, double y) {
        return new Colour(image.getRGB((int) (2 * x), (int) (2 * y)) & 0xffffff).hex();
    }

    @Test
    void gapsStayGaps() {
        Series broken = from(0, 1, 2, Double.NaN, 4, Double.POSITIVE_INFINITY, 6, 7);
        Picture picture = Picture.of(
                LineChart.of(CAPTION, List.of(Line.main("Baseline", broken), Line.of("Lost", from(0)))), Size.DEFAULT);

        assertThat(picture.all("line"))
                .extracting(Element::getTagName)
                .containsExactly("polyline", "circle", "polyline");
        assertThat(picture.values(picture.all("line").get(1))).containsExactly(new double[] {4}, NEAR);
        assertThat(picture.texts("legend")).containsExactly("Baseline", "Lost (no data)");
    }

    @Test
    void barsStackOnEachSideOfZeroAndSmallOnesAreSummed() {
        List<Part> parts = List.of(
                Part.background("Steady", from(0, 1)),
                new Part("A", from(0, 3)),
                new Part("Small", from(0, 0.25)),
                new Part("B", from(0, -2)),
                new Part("Nil", from(0, 0)),
                new Part("Smaller", from(0, -0.75)));
        Picture picture = Picture.of(
                BarChart.of(CAPTION, parts).withTotal("Total", from(0, 1.5)).keeping(2), Size.DEFAULT);

        assertThat(picture.texts("legend")).containsExactly("Steady", "A", "B", "Other (2)", "Total");
        assertThat(picture.all("bar").stream()
                        .map(picture::values)
                        .flatMapToDouble(bar -> DoubleStream.of(bar[2], bar[0]))
                        .toArray())
                .containsExactly(new double[] {0, 1, 1, 4, 0, -2, -2, -2.5}, NEAR);
        assertThat(picture.values(picture.all("total").get(0))).containsExactly(new double[] {1.5}, NEAR);
    }

    @Test
    void responsesAreCountedFromOneWithZeroInView() {
        Panel panel = Panel.of("Output", "%", List.of(Line.main("", from(0, 4, 3, 2))));
        Picture picture = Picture.of(PanelChart.of(CAPTION, List.of(panel)).counted("Quarters"), Size.DEFAULT);

        assertThat(picture.labelsUnder(picture.all("line").get(0))).containsExactly("1", "2", "3");
        assertThat(picture.texts("y-label")).startsWith("0");
    }

    @Test
    void densitiesStandOverTheirValues() {
        List<Double> at = List.of(0.0, 0.5, 1.0);
        Densities rho =
                new Densities("ρ", new Curve(at, List.of(1.0, 1.0, 1.0)), new Curve(at, List.of(0.0, 2.0, 0.0)), 0.5);
        Picture picture = Picture.of(DensityChart.of(CAPTION, List.of(rho)), Size.DEFAULT);

        assertThat(picture.values(picture.all("prior").get(0))).containsExactly(new double[] {1, 1, 1}, NEAR);
        assertThat(picture.values(picture.all("posterior").get(0))).containsExactly(new double[] {0, 2, 0}, NEAR);
        assertThat(picture.labelsUnder(picture.all("posterior").get(0))).containsExactly("0", "0.5", "1.0");
    }

    @Test
    void eachPathOfABacktestLiesAtItsOwnPeriods() {
        Picture picture = Picture.of(
                BacktestChart.of(CAPTION, from(0, 1, 2, 3, 4), List.of(from(1, 5, 6), from(2, 7, 8))), Size.DEFAULT);

        assertThat(picture.values(picture.all("path").get(1))).containsExactly(new double[] {7, 8}, NEAR);
        assertThat(picture.labelsUnder(picture.all("path").get(1))).containsExactly("Q3", "Q4");
    }
}
