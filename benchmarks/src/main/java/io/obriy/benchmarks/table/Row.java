package io.obriy.benchmarks.table;

import java.util.List;

/** A piece of work that can be measured alone. */
public interface Row {

    /** The word that chooses it on the command line. */
    String name();

    /**
     * Checks the answers and times the work.
     *
     * @throws Disagreement if Obriy's answer is not the reference's
     */
    List<Line> measure(Bench bench) throws Exception;
}
