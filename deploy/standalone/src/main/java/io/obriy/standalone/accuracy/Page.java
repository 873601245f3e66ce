package io.obriy.standalone.accuracy;

import static io.obriy.standalone.accuracy.Exercise.BVAR_PAPER;
import static io.obriy.standalone.accuracy.Exercise.QPM_PAPER;

import io.obriy.series.Period;
import io.obriy.standalone.demo.Bundled;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Fills the slots of {@code page.md}. A slot names a table, and may give its window and its variable. */
final class Page {

    static final String QPM = "qpm";
    static final String QUARTERLY = "quarterly";
    private static final String ANNUAL = "annual";
    private static final String BIAS = "bias";

    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)(?: (papers|fair))?(?: (\\w+))?}}");

    /** Filled last, when every backtest has run. */
    private static final String REMARKS = "{{remarks}}";

    /** The level at which the BVAR paper stars its Diebold-Mariano tests. */
    private static final double ACCURACY_LEVEL = 0.15;

    private static final double BIAS_LEVEL = 0.05;

    private static final Map<String, String> LABELS = Map.of(
            "pi",
            "CPI q/q",
            "dy",
            "GDP q/q",
            "pi4",
            "CPI y/y",
            "dy4",
            "GDP y/y",
            "i_pol",
            "policy rate",
            "s",
            "exchange rate");

    private static final List<Entrant> AGAINST_AR = Stream.of(Entrant.values())
            .filter(entrant -> entrant != Entrant.QPM_CONCEDED)
            .toList();

    private static final List<Entrant> OVER_A_YEAR =
            List.of(Entrant.MA_TOT, Entrant.MA_TOT_FOREIGN, Entrant.QPM, Entrant.EQUAL, Entrant.WEIGHTED);

    private final Results results;
    private final Period last;

    /** {@code last} is the last quarter that has an outcome. */
    Page(Results results, Period last) {
        this.results = results;
        this.last = last;
    }

    String text() {
        String filled = SLOT.matcher(Bundled.text(Page.class, "page.md")).replaceAll(slot -> {
            boolean fair = "fair".equals(slot.group(2));
            return Matcher.quoteReplacement(fill(slot.group(1), fair, Objects.requireNonNullElse(slot.group(3), "")));
        });
        return filled.replace(REMARKS, results.remarks());
    }

    String targets() {
        return Targets.table(results, last);
    }

    private String fill(String slot, boolean fair, String variable) {
        Exercise qpm = fair ? QPM_PAPER.fairTestTo(last) : QPM_PAPER;
        Exercise bvar = fair ? BVAR_PAPER.fairTestTo(last) : BVAR_PAPER;
        return switch (slot) {
            case "targets" -> targets();
            case "last" -> last.toString();
            case QPM -> againstRandomWalk(qpm);
            case QUARTERLY -> quarterly(bvar, variable);
            case ANNUAL -> annual(bvar, variable);
            case BIAS -> bias(bvar, variable);
            case "coverage" -> coverage(bvar);
            case "outside" -> outside();
            case "remarks" -> REMARKS;
            default -> throw new IllegalStateException("The page has no slot " + slot);
        };
    }

    private String againstRandomWalk(Exercise exercise) {
        Table table = Table.byHorizon("variable", exercise.horizon());
        for (String variable : exercise.variables()) {
            Scores plain = results.of(Entrant.QPM, exercise).of(variable);
            Scores conceded = results.of(Entrant.QPM_CONCEDED, exercise).of(variable);
            String label = label(variable);
            published(table, label, exercise, QPM, variable, Entrant.QPM_CONCEDED.name());
            table.row(label, Entrant.Terms.ALL.label, starred(conceded));
            table.row(label, Entrant.Terms.NONE.label, starred(plain));
            if (variable.equals("pi4") || variable.equals("dy4")) {
                table.observations(label, plain);
            }
        }
        return table.text();
    }

    private String quarterly(Exercise exercise, String variable) {
        Table table = entrants(label(variable), AGAINST_AR, exercise, QUARTERLY, variable, Page::starred);
        table.observations("", results.of(Entrant.MA_TOT, exercise).of(variable));
        return table.text();
    }

    private String annual(Exercise exercise, String variable) {
        Table table = entrants(
                label(variable + "4"),
                OVER_A_YEAR,
                exercise,
                ANNUAL,
                variable,
                scores -> scores.relativeOverAYear().cells());
        published(table, "NBU", exercise, ANNUAL, variable, "NBU");
        return table.text();
    }

    private String bias(Exercise exercise, String variable) {
        Table table = entrants(
                label(variable),
                AGAINST_AR,
                exercise,
                BIAS,
                variable,
                scores -> Figures.of(scores.bias()).cells(scores.biasPValue(), BIAS_LEVEL));
        published(table, "AR(1)", exercise, BIAS, variable, "AR");
        Scores any = results.of(Entrant.MA_TOT, exercise).of(variable);
        table.row("AR(1)", Entrant.Terms.NONE.label, any.benchmarkBias().cells());
        return table.text();
    }

    private Table entrants(
            String subject,
            List<Entrant> entrants,
            Exercise exercise,
            String measure,
            String variable,
            Function<Scores, List<String>> cells) {
        Table table = Table.byHorizon(subject, exercise.horizon());
        for (Entrant entrant : entrants) {
            published(table, entrant.label, exercise, measure, variable, entrant.name());
            // The rows without lags are there only to match the paper's table of accuracy.
            if (entrant.terms != Entrant.Terms.NO_LAGS || (exercise.isPublished() && measure.equals(QUARTERLY))) {
                table.row(
                        entrant.label,
                        entrant.terms.label,
                        cells.apply(results.of(entrant, exercise).of(variable)));
            }
        }
        return table;
    }

    private static void published(
            Table table, String label, Exercise exercise, String measure, String variable, String forecaster) {
        if (exercise.isPublished()) {
            Published.find(measure, variable, forecaster).ifPresent(row -> table.row(label, row.source(), row.cells()));
        }
    }

    private String coverage(Exercise exercise) {
        List<String> headings = new ArrayList<>(List.of(exercise.quarters()));
        exercise.variables().forEach(variable -> headings.add(label(variable)));
        var table = new Table(headings);
        for (Entrant entrant : AGAINST_AR) {
            if (entrant.terms == Entrant.Terms.NONE) {
                Backtest backtest = results.of(entrant, exercise);
                List<String> cells = new ArrayList<>(List.of(entrant.label));
                exercise.variables()
                        .forEach(variable ->
                                cells.add(Targets.share(backtest.of(variable).covered())));
                table.row(cells);
            }
        }
        return table.text();
    }

    private String outside() {
        Table table = Table.byHorizon("against a random walk", QPM_PAPER.horizon());
        boolean any = false;
        for (Exercise exercise : List.of(QPM_PAPER, QPM_PAPER.fairTestTo(last))) {
            Map<String, Map<String, Scores>> scored =
                    Objects.requireNonNullElse(results.of(Entrant.QPM, exercise).outside(), Map.of());
            for (var forecaster : new TreeMap<>(scored).entrySet()) {
                for (String variable : exercise.variables()) {
                    Scores scores = forecaster.getValue().get(variable);
                    if (scores != null && !scores.errors().isEmpty()) {
                        String subject = forecaster.getKey() + ", " + label(variable);
                        table.row(subject, exercise.quarters(), starred(scores));
                        table.observations(subject, scores);
                        any = true;
                    }
                }
            }
        }
        return any ? table.text() : "The data hold no outside forecast that can be scored in these windows.";
    }

    private static List<String> starred(Scores scores) {
        return scores.relative().cells(scores.dieboldMarianoPValue(), ACCURACY_LEVEL);
    }

    private static String label(String variable) {
        return Objects.requireNonNull(LABELS.get(variable), variable);
    }
}
