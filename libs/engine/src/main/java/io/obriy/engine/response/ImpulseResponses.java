package io.obriy.engine.response;

import io.obriy.engine.solve.Solution;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How each variable moves after shocks that hit together, once.
 *
 * @param responses for each variable in order, its deviations from the path without the shocks, from the period in which
 *     they become known; for a log-variable, those of its natural log
 */
public record ImpulseResponses(Map<String, List<Double>> responses) {

    public static final int MOST_PERIODS = 10_000;

    public ImpulseResponses {
        responses = Collections.unmodifiableMap(new LinkedHashMap<>(responses));
    }

    /** The responses to a surprise, impact first. Sizes are in the shocks' own units. */
    public static ImpulseResponses of(Solution solution, Map<String, Double> shocks, int periods) {
        return of(solution, shocks, periods, 0);
    }

    /** The responses to shocks that are announced in the first period and hit {@code delay} periods later. */
    public static ImpulseResponses of(Solution solution, Map<String, Double> shocks, int periods, int delay) {
        check(solution, shocks, periods, delay);
        var impulse = new DMatrixRMaj(solution.shocks().size(), 1);
        shocks.forEach((shock, size) -> impulse.set(solution.shocks().indexOf(shock), size));

        var path = new DMatrixRMaj[periods];
        DMatrixRMaj news = CommonOps_DDRM.mult(solution.shockLoading(), impulse, null);
        Arrays.setAll(path, period -> new DMatrixRMaj(solution.stateCount(), 1));
        for (int period = delay; period >= 0; period--) {
            if (period < periods) {
                path[period].setTo(news);
            }
            news = CommonOps_DDRM.mult(solution.anticipation(), news, null);
        }
        for (int period = 1; period < periods; period++) {
            CommonOps_DDRM.multAdd(solution.transition(), path[period - 1], path[period]);
        }
        if (!Arrays.stream(path)
                .flatMapToDouble(state -> Arrays.stream(state.data))
                .allMatch(Double::isFinite)) {
            throw new InvalidInputException(Fault.inField("shocks", "The responses overflow", "Use smaller shocks."));
        }

        Map<String, List<Double>> responses = new LinkedHashMap<>();
        for (String variable : solution.variables()) {
            int row = responses.size();
            // Adding zero turns -0.0 into 0.0.
            responses.put(
                    variable,
                    Arrays.stream(path).map(state -> state.get(row) + 0.0).toList());
        }
        return new ImpulseResponses(responses);
    }

    /** Refuses a request that cannot be met, with all its faults. */
    private static void check(Solution solution, Map<String, Double> shocks, int periods, int delay) {
        var faults = new Faults();
        if (shocks.isEmpty()) {
            faults.add(Fault.inField(
                    "shocks",
                    "No shock is given",
                    "Give a size for one or more of the model's shocks: " + Names.list(solution.shocks()) + "."));
        }
        new TreeMap<>(shocks).forEach((shock, size) -> {
            if (!solution.shocks().contains(shock)) {
                faults.add(Fault.inField(
                        "shocks." + shock,
                        "The model has no shock '" + shock + "'",
                        Names.suggest(shock, solution.shocks())));
            } else if (size == null || !Double.isFinite(size)) {
                faults.add(Fault.inField(
                        "shocks." + shock, "The size is not a finite number", "Give it in the shock's own units."));
            }
        });
        if (periods < 1 || periods > MOST_PERIODS) {
            faults.add(Fault.inField(
                    "periods",
                    "Responses cannot run for " + periods + " periods",
                    "Ask for 1 to " + MOST_PERIODS + "."));
        }
        if (delay < 0 || delay > MOST_PERIODS) {
            faults.add(Fault.inField(
                    "delay",
                    "Shocks cannot hit " + delay + " periods after they are announced",
                    "Give 0 to " + MOST_PERIODS + "."));
        }
        faults.throwIfAny();
    }
}
