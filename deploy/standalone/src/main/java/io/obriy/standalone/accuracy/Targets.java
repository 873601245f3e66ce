package io.obriy.standalone.accuracy;

import static io.obriy.standalone.accuracy.Exercise.BVAR_PAPER;
import static io.obriy.standalone.accuracy.Exercise.QPM_PAPER;

import io.obriy.series.Period;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Function;

/** What the models are held to, each with its verdict on the paper's window and on the fair test. */
final class Targets {

    private static final double FEWEST_COVERED = 80;
    private static final double MOST_COVERED = 97;

    private final Results results;
    private final Period last;
    private final Table table = new Table(List.of("measure", "goal", "the paper's window", "2023 onward"));

    private Targets(Results results, Period last) {
        this.results = results;
        this.last = last;
    }

    static String table(Results results, Period last) {
        return new Targets(results, last).all();
    }

    private String all() {
        ratio("QPM, CPI y/y", "target: at most 0.60", Entrant.QPM, QPM_PAPER, "pi4", mean -> mean <= 0.6);
        ratio("BVAR MA_TOT, CPI q/q", "target: at most 1.00", Entrant.MA_TOT, BVAR_PAPER, "pi", mean -> mean <= 1);
        asPublished("QPM, CPI y/y, all concessions", Entrant.QPM_CONCEDED, QPM_PAPER, "pi4", Page.QPM);
        asPublished("BVAR MA_TOT, CPI q/q", Entrant.MA_TOT, BVAR_PAPER, "pi", Page.QUARTERLY);
        ratio("QPM, GDP y/y", "aim: below 1", Entrant.QPM, QPM_PAPER, "dy4", mean -> mean < 1);
        band("QPM, CPI y/y", Entrant.QPM, QPM_PAPER, "pi4");
        band("QPM, GDP y/y", Entrant.QPM, QPM_PAPER, "dy4");
        band("BVAR MA_TOT, CPI q/q", Entrant.MA_TOT, BVAR_PAPER, "pi");
        band("BVAR MA_TOT, GDP q/q", Entrant.MA_TOT, BVAR_PAPER, "dy");
        return table.text();
    }

    private void asPublished(String subject, Entrant entrant, Exercise paper, String variable, String measure) {
        double published =
                Published.find(measure, variable, entrant.name()).orElseThrow().mean();
        String goal = "aim: the paper's " + Figures.format(published);
        ratio(subject, goal, entrant, paper, variable, mean -> mean <= published);
    }

    private void ratio(
            String subject, String goal, Entrant entrant, Exercise paper, String variable, DoublePredicate meets) {
        row(subject, goal, paper, exercise -> {
            double mean = results.of(entrant, exercise).of(variable).relative().mean();
            return Double.isNaN(mean)
                    ? "too few outcomes"
                    : verdict(String.format(Locale.ROOT, "%.3f", mean), meets.test(mean));
        });
    }

    private void band(String subject, Entrant entrant, Exercise paper, String variable) {
        row(subject + ", " + Scores.BAND + "% band", "aim: covers 80 to 97%", paper, exercise -> {
            Scores.Covered covered = results.of(entrant, exercise).of(variable).covered();
            return covered.of() == 0
                    ? "no outcomes"
                    : verdict(share(covered), covered.percent() >= FEWEST_COVERED && covered.percent() <= MOST_COVERED);
        });
    }

    private void row(String subject, String goal, Exercise paper, Function<Exercise, String> cell) {
        table.row(subject, goal, List.of(cell.apply(paper), cell.apply(paper.fairTestTo(last))));
    }

    static String share(Scores.Covered covered) {
        return covered.of() == 0 ? Figures.NONE : Math.round(covered.percent()) + "% of " + covered.of();
    }

    private static String verdict(String figure, boolean met) {
        return figure + (met ? ", met" : ", **missed**");
    }
}
