package io.obriy.engine.language.dynare;

import io.obriy.engine.model.Caveat;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reading skipped or found odd. Pages of plotting code are counted, so that they bury nothing that matters. */
final class Warnings {

    private static final int MOST_SKIPS_LISTED = 30;

    private final Set<String> found = new LinkedHashSet<>();
    private final Set<Caveat> caveats = new LinkedHashSet<>();
    private final Set<String> skippedLines = new HashSet<>();

    void add(Position position, String warning) {
        found.add("L" + position.describe().substring(1) + ": " + warning);
    }

    /** Adds a warning that the results within its reach repeat. */
    void caveat(Caveat.Reach reach, Position position, String warning) {
        add(position, warning);
        caveats.add(new Caveat(reach, "The model's file, " + position.describe() + ": " + warning));
    }

    List<Caveat> caveats() {
        return List.copyOf(caveats);
    }

    void list(String warning, Collection<String> names) {
        if (!names.isEmpty()) {
            found.add(warning + ": " + Names.list(names) + ".");
        }
    }

    void skip(Statement statement, String reason) {
        if (skippedLines.add(statement.position().describe()) && skippedLines.size() <= MOST_SKIPS_LISTED) {
            add(statement.position(), "'" + statement.text(0) + "' is skipped: " + reason + ".");
        }
    }

    List<String> all() {
        List<String> all = new ArrayList<>(found);
        if (skippedLines.size() > MOST_SKIPS_LISTED) {
            all.add("Commands or MATLAB code on " + (skippedLines.size() - MOST_SKIPS_LISTED)
                    + " more lines are skipped.");
        }
        return all;
    }
}
