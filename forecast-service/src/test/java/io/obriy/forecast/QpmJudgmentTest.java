package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of judgment at once, over HTTP, on the bundled QPM and the sample. */
class QpmJudgmentTest {

    private static final Offset<Double> CLOSE = Offset.offset(1e-6);
    private static final String FORECAST = "{'kind': 'forecast', 'model': 'qpm', 'start': '2026-Q4', 'data': " + data();
    static final String MIXED = """
            , 'shockSizes': {'e_demand': {'2022': 10, '2027-Q1': 3}},
            'assumptions': {'anticipated': true, 'series': [
              {'name': 'l_oil', 'start': '2026-Q4', 'values': [455, 450, 445, 440, 440, 440]},
              {'name': 'i_world', 'start': '2027', 'values': [2.5, 2.2]}]},
            'tunes': [
              {'type': 'fix', 'variable': 'y_gap', 'values': {'2025-Q4': -1}, 'shocks': ['e_gdp_level', 'e_demand']},
              {'type': 'soft', 'variable': 'u_gap', 'values': {'2025-Q2': 1}, 'std': 0.3},
              {'type': 'shock', 'variable': 'e_prem', 'values': {'2024-Q1': 1}},
              {'type': 'fix', 'variable': 'pi_food', 'values': {'2026-Q4': 12}},
              {'type': 'soft', 'variable': 'dy', 'values': {'2026-Q3': 2, '2026-Q4': 2}, 'std': 0.5},
              {'type': 'shock', 'variable': 'e_demand', 'values': {'2027-Q1': -0.5}, 'anticipated': true},
              {'type': 'fix', 'variable': 'i_pol', 'values': {'2026-Q4': 15.5, '2027-Q1': 15}, 'anticipated': true},
              {'type': 'fix', 'variable': 'pi_admin', 'values': {'2027-Q4': 25}, 'announced': '2027-Q2'},
              {'type': 'fix', 'variable': 'dw', 'values': {'2026': 14, '2027': 11}},
              {'type': 'fix', 'variable': 's', 'values': {'2027-Q3': 7}, 'transform': 'yoy'},
              {'type': 'fix', 'variable': 'l_cpi', 'values': {'2028': 6}, 'transform': 'yoy',
               'shocks': ['e_core', 'e_food']}]
            """;

    static String data() {
        try (var in = QpmJudgmentTest.class.getResourceAsStream("/qpm/observed.csv")) {
            List<String[]> rows = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
            return IntStream.range(1, rows.get(0).length)
                    .mapToObj(column -> "{'name': '%s', 'start': '%s', 'values': %s}"
                            .formatted(
                                    rows.get(0)[column],
                                    rows.get(1)[0],
                                    rows.stream()
                                            .skip(1)
                                            .map(row -> row[column].isEmpty() ? "null" : row[column])
                                            .toList()))
                    .collect(Collectors.joining(", ", "{'series': [", "]}"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static double average(Databank path, String name, String text) {
        Period period = Period.parse(text);
        return Arrays.stream(path.get(name).between(period, period).values())
                .average()
                .orElseThrow();
    }

    private static void assertSame(Reply one, Reply other, String query) {
        Databank expected = series(other, query).databank();
        assertThat(expected.series()).isNotEmpty();
        for (Series actual : series(one, query).databank().series()) {
            assertThat(actual.values())
                    .as(actual.name())
                    .containsExactly(expected.get(actual.name()).values(), CLOSE);
        }
    }

    @Test
    void everyFixedValueHoldsAndHasNoBand() {
        Reply run = succeed(FORECAST + MIXED + "}");

        Databank path = series(run, "").databank();
        assertThat(new double[] {
                    average(path, "y_gap", "2025-Q4"),
                    average(path, "pi_food", "2026-Q4"),
                    average(path, "i_pol", "2027-Q1"),
                    average(path, "pi_admin", "2027-Q4"),
                    average(path, "dw", "2026"),
                    average(path, "dw", "2027"),
                    average(path, "ds4", "2027-Q3"),
                    average(path, "pi4", "2028"),
                    average(path, "l_oil", "2027-Q2"),
                    average(path, "i_world", "2028")
                })
                .containsExactly(new double[] {-1, 12, 15, 25, 14, 11, 7, 6, 445, 2.2}, CLOSE);
        Databank std = series(run, "statistic=std").databank();
        assertThat(average(std, "i_pol", "2027-Q1")).isCloseTo(0, Offset.offset(1e-4));
        assertThat(average(std, "i_pol", "2027-Q2")).isGreaterThan(0.1);
        assertThat(run.at("/warnings").size()).isLessThan(12);
    }

    @Test
    void fewerOutputsChangeNoNumber() {
        Reply all = succeed(FORECAST + MIXED + "}");
        Reply few = succeed(FORECAST + MIXED + ", 'variables': ['pi4', 'e_core'], 'horizon': 6}");

        assertThat(series(few, "").databank().names()).containsExactly("pi4", "e_core");
        assertSame(few, all, "to=2028-Q1");
        assertSame(few, all, "to=2028-Q1&statistic=p10");
    }

    @Test
    void anEmptyListIsThePlainForecastAndSoIsFixingItsOwnValue() {
        Reply plain = succeed(FORECAST + "}");
        double rate = series(plain, "from=2027-Q2").values("i_pol")[0];

        assertThat(series(succeed(FORECAST + ", 'tunes': []}"), "").text())
                .isEqualTo(series(plain, "").text());
        assertThat(plain.at("/result/tunedShocks")).isEmpty();
        for (String type : List.of("'fix'", "'fix', 'anticipated': true", "'soft', 'std': 1")) {
            String tune = "{'type': " + type + ", 'variable': 'i_pol', 'values': {'2027-Q2': " + rate + "}}";
            assertSame(succeed(FORECAST + ", 'tunes': [" + tune + "]}"), plain, "");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'fix', 'variable': 'i_pol'
            'soft', 'variable': 'i_pol', 'std': 0.5
            'fix', 'variable': 'z_gap'
            'shock', 'variable': 'e_admin'
            """)
    void aPathAnnouncedInQuarterThreeLeavesQuartersOneAndTwoAlone(String tune) {
        Reply plain = succeed(FORECAST + "}");
        Reply announced = succeed(FORECAST + ", 'tunes': [{'type': " + tune
                + ", 'values': {'2027-Q3': 18, '2027-Q4': 18}, 'announced': '2027-Q2'}]}");

        assertSame(announced, plain, "to=2027-Q1");
        assertThat(series(announced, "from=2027-Q2").values("s")[0])
                .isNotCloseTo(series(plain, "from=2027-Q2").values("s")[0], Offset.offset(1e-3));
    }

    @Test
    void laterNewsLeavesEarlierQuartersAloneWhileAnAnnouncedMixHolds() {
        String announced = FORECAST + """
                , 'tunes': [{'type': 'fix', 'variable': 'z_gap', 'values': {'2027-Q4': 3}, 'anticipated': true},
                  {'type': 'soft', 'variable': 'dy', 'values': {'2028': 4}, 'std': 0.5, 'anticipated': true}
                """;
        Reply withNews = succeed(announced + """
                , {'type': 'fix', 'variable': 'i_pol', 'values': {'2027-Q3': 18}, 'announced': '2027-Q2'},
                  {'type': 'shock', 'variable': 'e_fx', 'values': {'2027-Q3': 4}}]}
                """);

        assertSame(withNews, succeed(announced + "]}"), "to=2027-Q1");
        assertThat(series(withNews, "from=2027-Q4").values("z_gap")[0]).isCloseTo(3, CLOSE);
    }

    @Test
    void anAverageUsesItsOtherShockWhereAPathHasTakenOne() {
        Reply run = succeed(FORECAST + """
                , 'tunes': [{'type': 'fix', 'variable': 'pi', 'values': {'2027': 6}, 'shocks': ['e_core', 'e_food']},
                  {'type': 'fix', 'variable': 'pi_food', 'values': {'2027-Q1': 9, '2027-Q2': 9, '2027-Q3': 9, '2027-Q4': 9}}]}
                """);

        assertThat(average(series(run, "").databank(), "pi", "2027")).isCloseTo(6, CLOSE);
        assertThat(series(run, "from=2027&to=2027").values("pi_food"))
                .containsExactly(new double[] {9, 9, 9, 9}, CLOSE);
    }

    @Test
    void aLevelAndItsRateCannotBeFixedApart() {
        Reply refused = submit(FORECAST + """
                , 'tunes': [{'type': 'fix', 'variable': 'pi_food', 'values': {'2027-Q1': 9}}],
                'assumptions': {'series': [{'name': 'l_cpi_food', 'start': '2027-Q1', 'values': [540]}]}}
                """);

        assertThat(refused.expect(422).faults())
                .singleElement()
                .extracting(Fault::describe)
                .asString()
                .contains("assumptions.l_cpi_food.2027-Q1", "pi_food in 2027-Q1", "Drop one");
    }
}
