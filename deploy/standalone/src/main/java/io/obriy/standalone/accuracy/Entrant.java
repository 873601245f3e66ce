package io.obriy.standalone.accuracy;

import java.util.List;

/** A model with the concessions that it is given. */
enum Entrant {
    MB("MB", "bvar-mb", Terms.NONE),
    MB_PROMPT("MB", "bvar-mb", Terms.NO_LAGS),
    MA_P("MA_P", "bvar-ma-p", Terms.NONE),
    MA_P_PROMPT("MA_P", "bvar-ma-p", Terms.NO_LAGS),
    MA_TOT("MA_TOT", "bvar-ma-tot", Terms.NONE),
    MA_TOT_PROMPT("MA_TOT", "bvar-ma-tot", Terms.NO_LAGS),
    MA_TOT_FOREIGN("MA_TOT, conditional", "bvar-ma-tot", Terms.FOREIGN),
    QPM("QPM", "qpm", Terms.NONE),
    QPM_FOREIGN("QPM, conditional", "qpm", Terms.FOREIGN),
    QPM_CONCEDED("QPM", "qpm", Terms.ALL),
    EQUAL("Combined, equal weights", "combined", Terms.NONE),
    WEIGHTED("Combined, by past errors", "combined-by-errors", Terms.NONE);

    /** Each gives more away than the one before. Neither paper has publication lags, so only the first has them. */
    enum Terms {
        NONE("here"),
        NO_LAGS("here, no lags"),
        FOREIGN("here, actual foreign"),
        ALL("here, all concessions");

        final String label;

        Terms(String label) {
            this.label = label;
        }

        List<String> concessions() {
            return switch (this) {
                case NONE, NO_LAGS -> List.of();
                case FOREIGN -> List.of("actual-foreign");
                case ALL -> List.of("actual-foreign", "final-trends");
            };
        }
    }

    final String label;
    final String model;
    final Terms terms;

    Entrant(String label, String model, Terms terms) {
        this.label = label;
        this.model = model;
        this.terms = terms;
    }

    boolean samples() {
        return !model.equals(QPM.model);
    }
}
