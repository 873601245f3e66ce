package io.obriy.engine.bvar.forecast;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** What the ragged edge and fixed values settle, whatever the parameters. Drops repeats and refuses contradictions. */
final class Settled {

    private static final double AGREEMENT = 1e-8;

    private final Basis basis = new Basis();
    private final List<Plan.Steered> steered = new ArrayList<>();
    private final List<Target> mixed = new ArrayList<>();
    private final Faults faults;
    private final int columns;
    private final int length;

    Settled(Quantities quantities, History history, int length, Faults faults) {
        this.faults = faults;
        this.length = length;
        List<String> names = quantities.spec().names();
        columns = 2 * names.size();
        for (int period = 0; period < history.edgeLength(); period++) {
            for (int variable = 0; variable < names.size(); variable++) {
                double value = history.at(period, variable);
                if (!Double.isNaN(value)) {
                    String label = "the observed " + names.get(variable) + " in " + history.period(period);
                    Target observed =
                            new Target("tunes", label, List.of(new Target.Term(period, variable, 1)), 0, value);
                    add(new Plan.Steered(observed, List.of(), period, period));
                }
            }
        }
    }

    void add(Plan.Steered fixed) {
        Target target = fixed.target();
        OptionalDouble excess = basis.add(row(target), target.value() - target.known());
        if (excess.isPresent()) {
            if (Math.abs(excess.getAsDouble()) > AGREEMENT * (1 + Math.abs(target.value()))) {
                faults.add(alreadySettled(target, excess.getAsDouble()));
            }
        } else if (fixed.shocks().isEmpty()) {
            mixed.add(target);
        } else {
            steered.add(fixed);
        }
    }

    void requireOpen(Plan.Soft soft) {
        Target target = soft.target();
        OptionalDouble excess = basis.excess(row(target), target.value() - target.known());
        if (excess.isPresent() && !Double.isNaN(excess.getAsDouble())) {
            faults.add(alreadySettled(target, excess.getAsDouble()));
        }
    }

    List<Plan.Steered> steered() {
        return steered;
    }

    List<Target> mixed() {
        return mixed;
    }

    private double[] row(Target target) {
        double[] row = new double[length * columns];
        target.terms().forEach(term -> row[term.period() * columns + term.column()] += term.weight());
        return row;
    }

    private static Fault alreadySettled(Target target, double excess) {
        return target.fault(
                String.format(
                        Locale.ROOT,
                        "%s cannot be tuned: the data and the fixed values already make it %.6g",
                        target.label(),
                        target.value() - excess),
                "Drop this value, or one of the tunes that settle it.");
    }
}
