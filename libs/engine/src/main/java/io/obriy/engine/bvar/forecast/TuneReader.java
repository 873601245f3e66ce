package io.obriy.engine.bvar.forecast;

import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns tunes into targets, and finds the faults that each has by itself. */
final class TuneReader {

    private static final int MOST_SOFT_VALUES = 100;

    private record Claim(String name, Period period, Tune.@Nullable Transform transform) {}

    private record Claimant(int index, Tune tune, double value) {}

    private final Quantities quantities;
    private final PredictionSpec spec;
    private final History history;
    private final Frequency frequency;
    private final Faults faults = new Faults();
    private final Map<Claim, List<Claimant>> claims = new HashMap<>();
    private final List<Plan.Steered> fixed = new ArrayList<>();
    private final List<Plan.Soft> soft = new ArrayList<>();
    private final List<Target.Term> addFactors = new ArrayList<>();
    private int length;

    private TuneReader(Quantities quantities, PredictionSpec spec, History history) {
        this.quantities = quantities;
        this.spec = spec;
        this.history = history;
        frequency = quantities.frequency();
        length = history.index(spec.last()) + 1;
    }

    static Plan read(Quantities quantities, PredictionSpec spec, History history) {
        TuneReader reader = new TuneReader(quantities, spec, history);
        for (int index = 0; index < spec.tunes().size(); index++) {
            reader.read(index, spec.tunes().get(index));
        }
        if (reader.soft.size() > MOST_SOFT_VALUES) {
            reader.faults.add(Fault.inField(
                    "tunes",
                    "Tilting cannot meet " + reader.soft.size() + " soft values",
                    "Give at most " + MOST_SOFT_VALUES + ", and the rest as hard conditions (fix tunes)."));
        }
        Settled settled = new Settled(quantities, history, reader.length, reader.faults);
        reader.fixed.forEach(settled::add);
        reader.soft.forEach(settled::requireOpen);
        reader.faults.throwIfAny();
        return new Plan(reader.length, settled.steered(), settled.mixed(), reader.soft, reader.addFactors);
    }

    private void read(int index, Tune tune) {
        String field = "tunes[" + index + "].";
        Optional<Reading> reading = reading(field, tune);
        List<Integer> shocks = new ArrayList<>();
        for (String shock : tune instanceof Tune.Fix fix ? fix.shocks() : List.<String>of()) {
            if (quantities.shocks().contains(shock)) {
                shocks.add(quantities.shocks().indexOf(shock));
            } else {
                faults.add(quantities.unknownShock(field + "shocks", shock));
            }
        }
        if (shocks.isEmpty() && quantities.shocks().contains(tune.variable())) {
            shocks.add(quantities.shocks().indexOf(tune.variable()));
        }
        reading.ifPresent(known -> tune.values().forEach((period, value) -> {
            Target target =
                    new Target(field + "values." + period, tune.variable() + " in " + period, List.of(), 0, value);
            if (isInRange(target, tune, period)) {
                readValue(new Claimant(index, tune, value), target, period, known, shocks);
            }
        }));
    }

    private Optional<Reading> reading(String field, Tune tune) {
        String name = tune.variable();
        Optional<Reading> reading = quantities.readings().stream()
                .filter(known -> known.name().equals(name))
                .findFirst();
        Optional<YearOnYear> ownRate = quantities.rates().stream()
                .filter(rate -> rate.variable().equals(name) && rate.kind() != YearOnYear.Kind.DIFFERENCE)
                .findFirst();
        if (tune instanceof Tune.Shock && !quantities.shocks().contains(name)) {
            faults.add(reading.map(known -> Fault.inField(
                            field + "variable",
                            "'" + name + "' is a variable, but a shock tune needs a shock",
                            "Tune '" + quantities.shocks().get(known.column()) + "', or use a fix tune."))
                    .orElseGet(() -> quantities.unknownShock(field + "variable", name)));
        } else if (reading.isEmpty()) {
            faults.add(Fault.inField(
                    field + "variable",
                    "The model has no variable '" + name + "'",
                    Names.suggest(name, quantities.names())));
        } else if (tune.transform() != null && ownRate.isPresent()) {
            faults.add(Fault.inField(
                    field + "transform",
                    "'" + name + "' is a rate, so its change from a year earlier is not its year-on-year rate",
                    "Tune '" + ownRate.get().name() + "', with no transform."));
        } else {
            return reading;
        }
        return Optional.empty();
    }

    private boolean isInRange(Target target, Tune tune, Period period) {
        if (period.frequency().isFinerThan(frequency)) {
            faults.add(target.fault(
                    target.label() + " is " + period.frequency() + ", but the run is " + frequency,
                    "Give a value for " + period.firstIn(frequency) + "."));
            return false;
        }
        int last = history.index(period.lastIn(frequency));
        if (period.lastIn(frequency).since(spec.last()) > ProjectionSpec.MOST_PERIODS_BEYOND) {
            faults.add(target.fault(
                    target.label() + " lies too far beyond the last period of the run, " + spec.last(),
                    "Drop the value, or lengthen the run."));
            return false;
        }
        if (last < 0) {
            // Without data, recent history may still turn out to be unobserved.
            if (history.length() > 0 || last < -History.LONGEST_EDGE) {
                faults.add(target.fault(
                        target.label() + " lies in observed history, which a BVAR takes as it is",
                        tune instanceof Tune.Shock
                                ? "Drop the value, or start the forecast earlier."
                                : "Drop the value, change the data, or start the forecast earlier."));
            }
            return false;
        }
        length = Math.max(length, last + 1);
        return true;
    }

    private void readValue(Claimant claimant, Target bare, Period period, Reading reading, List<Integer> shocks) {
        Tune tune = claimant.tune();
        int first = history.index(period.firstIn(frequency));
        int last = history.index(period.lastIn(frequency));
        if (tune instanceof Tune.Shock) {
            if (first < 0 && history.length() > 0) {
                faults.add(bare.fault(
                        bare.label() + " reaches into observed history, whose shocks follow from the data",
                        "Give a value for each period from " + history.period(0) + "."));
            }
            for (int each = Math.max(0, first); each <= last; each++) {
                if (claim(new Claim("+" + tune.variable(), history.period(each), null), claimant, bare)) {
                    addFactors.add(new Target.Term(each, shocks.get(0), bare.value()));
                }
            }
            return;
        }
        Target target = withTerms(bare, reading, tune.transform() != null, first, last);
        if (Double.isNaN(target.known()) && history.length() > 0) {
            faults.add(target.fault(
                    target.label() + " depends on earlier values that the data do not hold",
                    "Drop the value, or tune later periods."));
        } else if (claim(new Claim(tune.variable(), period, tune.transform()), claimant, target)) {
            if (tune instanceof Tune.Soft wanted) {
                soft.add(new Plan.Soft(target, wanted.std(), wanted.quantile()));
            } else {
                int ahead = history.index(spec.start());
                fixed.add(new Plan.Steered(target, shocks, Math.max(first, last < ahead ? 0 : ahead), last));
            }
        }
    }

    private Target withTerms(Target bare, Reading reading, boolean change, int first, int last) {
        List<Target.Term> all = new ArrayList<>();
        for (int period = first; period <= last; period++) {
            for (int lag = 0; lag < reading.weightByLag().size(); lag++) {
                double weight = reading.weightByLag().get(lag) / (last - first + 1);
                all.add(new Target.Term(period - lag, reading.column(), weight));
                if (change) {
                    all.add(new Target.Term(period - lag - frequency.periodsPerYear(), reading.column(), -weight));
                }
            }
        }
        double known = all.stream()
                .filter(term -> term.period() < 0 && term.weight() != 0)
                .mapToDouble(term -> term.weight() * history.at(term.period(), term.column()))
                .sum();
        return new Target(
                bare.field(),
                bare.label(),
                all.stream().filter(term -> term.period() >= 0).toList(),
                known,
                bare.value());
    }

    /** A value has one tune, but for its mean and its quantiles, which may each have theirs. */
    private boolean claim(Claim claim, Claimant claimant, Target target) {
        List<Claimant> earlier = claims.computeIfAbsent(claim, unclaimed -> new ArrayList<>());
        for (Claimant rival : earlier) {
            String both = "tunes[" + rival.index() + "] and tunes[" + claimant.index() + "]";
            if (!(rival.tune() instanceof Tune.Soft one && claimant.tune() instanceof Tune.Soft other)
                    || Objects.equals(one.quantile(), other.quantile())) {
                faults.add(target.fault(target.label() + " is tuned twice, by " + both, "Keep one of the two values."));
                return false;
            }
            Double theirs = one.quantile();
            Double ours = other.quantile();
            if (theirs != null && ours != null && (ours - theirs) * (claimant.value() - rival.value()) <= 0) {
                faults.add(target.fault(
                        "The quantiles of " + target.label() + " in " + both + " are out of order",
                        "Give the higher quantile the higher value."));
                return false;
            }
        }
        earlier.add(claimant);
        return true;
    }
}
