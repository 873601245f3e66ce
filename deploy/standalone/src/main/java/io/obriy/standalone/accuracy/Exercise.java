package io.obriy.standalone.accuracy;

import io.obriy.series.Period;
import java.util.List;

/**
 * The terms on which models are compared: those of one paper, on its own window or a later one.
 *
 * @param to the last quarter scored; the last origin is the one before it
 */
record Exercise(String benchmark, int horizon, List<String> variables, Period firstOrigin, Period to) {

    static final Exercise QPM_PAPER = new Exercise(
            "random-walk", 8, List.of("pi4", "dy4", "i_pol", "s"), Period.quarter(2016, 1), Period.quarter(2018, 4));

    static final Exercise BVAR_PAPER = new Exercise(
            "ar", 6, List.of("pi", "dy", "pi4", "dy4", "i_pol"), Period.quarter(2015, 4), Period.quarter(2020, 1));

    /** The first quarter of the test that no choice in the models has seen scored. */
    static final Period FAIR_TEST = Period.quarter(2023, 1);

    Exercise fairTestTo(Period last) {
        return new Exercise(benchmark, horizon, variables, FAIR_TEST.plus(-1), last);
    }

    boolean isPublished() {
        return equals(QPM_PAPER) || equals(BVAR_PAPER);
    }

    Period lastOrigin() {
        return to.plus(-1);
    }

    String quarters() {
        return firstOrigin.plus(1) + " to " + to;
    }
}
