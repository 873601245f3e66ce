package io.obriy.engine.bvar.select;

import static io.obriy.engine.bvar.select.Examples.DATA;
import static io.obriy.engine.bvar.select.Examples.MODEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class GridSearchTest {

    private static final Grid PUBLISHED = new Grid(MODEL, Grid.publishedAxes(), MODEL.names());

    @Test
    void thePublishedGridIsRankedAndItsBestAreChecked() {
        List<Double> progress = new ArrayList<>();
        Ranking ranking = new GridSearch(PUBLISHED, 5, 2, 300, 1).run(DATA, progress::add);
        double highest = Arrays.stream(GridSearch.scores(PUBLISHED, DATA, ranking.held(), share -> {}))
                .max()
                .orElseThrow();
        assertThat(ranking.points()).isEqualTo(8640);
        assertThat(ranking.best().get(0).closedForm())
                .isEqualTo(highest)
                .isGreaterThan(ranking.current().closedForm());
        assertThat(ranking.best()).isSortedAccordingTo(Comparator.comparingDouble(each -> -each.closedForm()));
        assertThat(ranking.best())
                .extracting(each -> each.chib() != null)
                .containsExactly(true, true, false, false, false);
        assertThat(ranking.profiles()).hasSize(4).allMatch(each -> Collections.max(each.closedForm()) == highest);
        assertThat(ranking.warnings())
                .anyMatch(warning -> warning.contains("edge") && warning.contains("(lambda2 = 1, lambda3 = 1)"));
        assertThat(progress).isSorted().allMatch(share -> share >= 0 && share <= 1);
        assertThat(new GridSearch(PUBLISHED, 5, 2, 300, 1)
                        .run(DATA, share -> {})
                        .best())
                .isEqualTo(ranking.best());
    }

    @Test
    void theTrueLagOrderWinsAndTheModelsOwnPointScoresAsTheModel() {
        var grid = new Grid(MODEL, Map.of(Axis.LAGS, List.of(1.0, 2.0)), List.of());
        Ranking ranking = new GridSearch(grid, 5, 2, 300, 1).run(DATA, share -> {});
        Candidate winner = ranking.best().get(ranking.winner());
        assertThat(winner.spec()).isEqualTo(MODEL);
        assertThat(winner.closedForm()).isCloseTo(ranking.current().closedForm(), within(1e-10));
    }

    @Test
    void chibOverturnsTheRankingOnlyBeyondItsError() {
        var first = new Candidate(MODEL, 0, new Chib(0, 0.1));
        var near = new Candidate(MODEL, -1, new Chib(0.2, 0.1));
        var above = new Candidate(MODEL, -2, new Chib(0.3, 0.1));
        assertThat(GridSearch.winner(List.of(first, near))).isZero();
        assertThat(GridSearch.winner(List.of(first, near, above))).isEqualTo(2);
    }

    @Test
    void whatProgressThrowsEndsTheSearch() {
        assertThatThrownBy(() -> new GridSearch(PUBLISHED, 1, 0, 100, 1).run(DATA, share -> {
                    if (share > 0.6) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aFaultyGridIsRefusedWithAllItsFaults() {
        var axes = Map.of(
                Axis.LAGS, List.of(1.5), Axis.OVERALL, List.of(0.0), Axis.CROSS, Axis.CROSS.range(0.1, 1, 1e-300));
        assertThatThrownBy(() -> new Grid(MODEL, axes, List.of("y9")))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.faults())
                                .extracting(Fault::field)
                                .containsExactlyInAnyOrder("grid.lags", "grid.lambda1", "grid.lambda2", "ownLagOf"));
        List<Double> many = Axis.CROSS.range(0.005, 1, 0.005);
        assertThatThrownBy(() ->
                        new Grid(MODEL, Map.of(Axis.CROSS, many, Axis.DECAY, many, Axis.OVERALL, many), List.of()))
                .hasMessageContaining("8000000 points");
    }
}
