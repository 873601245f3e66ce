package io.obriy.engine.condition;

import io.obriy.engine.condition.Frame.Move;
import io.obriy.engine.kalman.Observation;
import io.obriy.engine.kalman.Past;
import io.obriy.engine.solve.Solution;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps the filter's costly work on the histories last used, for projections that differ only ahead, or in the values
 * of their data and tunes. A projection does the same arithmetic whether it finds its history here or not. Threads may
 * share it.
 */
public final class Histories {

    /** All that the work depends on. A solution's matrices are compared by identity. */
    record Shape(Solution solution, List<StateLayout.Slot> slots, int modelSlots, List<Moment> periods) {}

    /**
     * One period of history.
     *
     * @param shockSizes empty if they are the usual ones
     * @param freed the levers of its fixed values
     */
    record Moment(int slots, List<Double> shockSizes, List<List<Move>> freed, List<Observation.Shape> observations) {}

    private final long mostBytes;
    private final Map<Shape, Past> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;
    private long made;

    /** The history last used is kept only if it fits. */
    public Histories(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** Two threads that miss the same history both do the work, so that neither holds up any other. */
    Past get(Shape shape, Supplier<Past> work) {
        synchronized (this) {
            Past known = leastRecentFirst.get(shape);
            if (known != null) {
                return known;
            }
        }
        Past past = work.get();
        keep(shape, past);
        return past;
    }

    private synchronized void keep(Shape shape, Past past) {
        made++;
        long size = past.bytes();
        if (size > mostBytes || leastRecentFirst.putIfAbsent(shape, past) != null) {
            return;
        }
        bytes += size;
        for (Iterator<Past> oldest = leastRecentFirst.values().iterator(); bytes > mostBytes; oldest.remove()) {
            bytes -= oldest.next().bytes();
        }
    }

    /** How many times a history was not found. */
    synchronized long made() {
        return made;
    }
}
