package io.obriy.engine.story;

import static io.obriy.engine.story.Stories.EXACT;
import static io.obriy.engine.story.Stories.FROM;
import static io.obriy.engine.story.Stories.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Model;
import io.obriy.engine.story.View.Annual;
import io.obriy.engine.story.View.Transform;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ViewTest {

    private static final View AVERAGE = new View(Annual.AVERAGE, Transform.NONE);
    private static final View GROWTH = new View(Annual.AVERAGE, Transform.YOY);

    /** A trend and a cycle. The model itself computes the four-quarter average and its change. */
    private static final Model TREND = ModelReader.read("""
            var y trend gap mean4 growth hidden; varexo e (long_name='Trend') u w;
            model(linear);
            y = trend + gap; trend = trend(-1) + 0.5 + e; gap = 0.7*gap(-1) + u;
            mean4 = (trend + trend(-1) + trend(-2) + trend(-3))/4; growth = mean4 - mean4(-4);
            hidden = hidden(-1) + w;
            end;
            shocks; var e; stderr 0.5; var u; stderr 1; var w; stderr 2; end;
            varobs y;
            """);

    @Test
    void aYearThatIsNotWholeIsMissing() {
        Series series = Series.of("x", Period.quarter(2024, 4), 8, 1, 2, 3, 10, 5);

        assertThat(AVERAGE.of(series)).isEqualTo(Series.of("x", Period.year(2024), Double.NaN, 4, Double.NaN));
        assertThat(new View(Annual.SUM, Transform.NONE).of(series).value(1)).isEqualTo(16);
        assertThat(new View(Annual.END, Transform.YOY_PERCENT).of(series).value(1))
                .isEqualTo(25);
        assertThat(new View(Annual.NONE, Transform.YOY).of(series).value(5)).isEqualTo(4);
    }

    @Test
    void viewsAreAsUncertainAsTheSameSumsWrittenIntoTheModel() {
        List<Tune> tunes = List.of(
                new Tune.Soft("y", Map.of(Period.quarter(2028, 2), 9.0), 0.5, false),
                new Tune.Fix("gap", Map.of(Period.quarter(2027, 3), 1.0), List.of("u"), true));
        Story story = Stories.of(TREND, tunes, Series.of("y", FROM, 1, 3, Double.NaN, 2, 4, 3, 5, 6));
        Databank std = story.projection().std();

        for (int year = 2026; year <= 2028; year++) {
            Period end = Period.quarter(year, 4);
            assertThat(std(story, AVERAGE, "trend", year))
                    .isPositive()
                    .isCloseTo(std.get("mean4").at(end), EXACT);
            assertThat(std(story, GROWTH, "trend", year))
                    .isPositive()
                    .isCloseTo(std.get("growth").at(end), EXACT);
        }
    }

    @Test
    void aLevelThatIsNotIdentifiedStillHasAnUncertainChange() {
        Story story = Stories.of(TREND, List.of(), Series.of("y", FROM, 1, 3, 2, 2));

        assertThat(std(story, AVERAGE, "hidden", 2026)).isNaN();
        assertThat(std(story, GROWTH, "hidden", 2026))
                .isCloseTo(2 * Math.sqrt(1 + 4 + 9 + 16 + 9 + 4 + 1) / 4, within(1e-7));
    }

    @Test
    void aTunedAverageIsCertainThoughItsQuartersAreNot() {
        Story story = Stories.economy(List.of(new Tune.Fix("real", Map.of(Period.year(2026), 1.0), List.of(), false)));

        assertThat(std(story, AVERAGE, "real", 2026)).isCloseTo(0, within(1e-12));
        assertThat(story.projection().std().get("real").at(START)).isGreaterThan(0.1);
    }

    private static double std(Story story, View view, String name, int year) {
        Databank path = story.projection().series();
        return story.projection()
                .stdOf(List.of(view.combination(path.get(name), path.names().indexOf(name), Period.year(year))
                        .orElseThrow()))[0];
    }
}
