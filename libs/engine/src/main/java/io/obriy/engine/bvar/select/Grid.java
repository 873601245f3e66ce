package io.obriy.engine.bvar.select;

import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.Minnesota;
import io.obriy.engine.bvar.Variable;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every combination of some settings of a model. Points are numbered in the order of the axes, the last fastest. */
public final class Grid {

    private static final long MOST_POINTS = 1_000_000;
    private static final int MOST_COEFFICIENTS = 1500;

    /** The sum, over the factorisations, of the cube of their size: a few minutes' work. */
    private static final double MOST_WORK = 2e11;

    private final BvarSpec model;
    private final Map<Axis, List<Double>> axes = new EnumMap<>(Axis.class);
    private final List<String> ownLagOf;

    /**
     * @param axes those left out stay at the model's values
     * @param ownLagOf the variables that take the own-lag axis; the rest keep their prior means
     */
    public Grid(BvarSpec model, Map<Axis, List<Double>> axes, List<String> ownLagOf) {
        this.model = model;
        Faults faults = new Faults();
        axes.forEach((axis, values) -> {
            faults.gather(() -> axis.check(values));
            this.axes.put(axis, values.stream().distinct().sorted().toList());
        });
        for (String name : ownLagOf) {
            if (!model.names().contains(name)) {
                faults.add(Fault.inField(
                        "ownLagOf", "The model has no variable '" + name + "'", Names.suggest(name, model.names())));
            }
        }
        if (ownLagOf.isEmpty() && axes.containsKey(Axis.OWN_LAG)) {
            faults.add(Fault.inField("ownLagOf", "No variable is named", "Name some, or leave the field out."));
        }
        faults.throwIfAny();
        this.ownLagOf = axes.containsKey(Axis.OWN_LAG) ? List.copyOf(ownLagOf) : List.of();
        checkSize();
    }

    /** The 8,640 points of Shapovalenko (2021), Table C.2. */
    public static Map<Axis, List<Double>> publishedAxes() {
        return new EnumMap<>(Map.of(
                Axis.OWN_LAG, Axis.OWN_LAG.range(0.2, 1, 0.1),
                Axis.OVERALL, Axis.OVERALL.range(0.05, 0.2, 0.01),
                Axis.CROSS, Axis.CROSS.range(0.1, 1, 0.1),
                Axis.DECAY, Axis.DECAY.range(1, 2, 0.2)));
    }

    BvarSpec model() {
        return model;
    }

    /** The axes that were given. */
    List<Axis> axes() {
        return List.copyOf(axes.keySet());
    }

    List<Double> values(Axis axis) {
        return Objects.requireNonNullElseGet(axes.get(axis), () -> List.of(axis.of(model)));
    }

    int size() {
        return (int) (stride(Axis.LAGS) * values(Axis.LAGS).size());
    }

    /** The model with the most lags that the search meets, which decides the common sample. */
    public BvarSpec longest() {
        List<Double> lags = values(Axis.LAGS);
        return model.withLags(Math.max(model.lags(), lags.get(lags.size() - 1).intValue()));
    }

    /** How many points in a row have the same value on an axis. */
    long stride(Axis axis) {
        long stride = 1;
        for (Axis later : Axis.values()) {
            stride *= later.compareTo(axis) > 0 ? values(later).size() : 1;
        }
        return stride;
    }

    double value(Axis axis, int point) {
        List<Double> values = values(axis);
        return values.get((int) (point / stride(axis) % values.size()));
    }

    BvarSpec at(int point) {
        double ownLag = value(Axis.OWN_LAG, point);
        return model.withLags((int) value(Axis.LAGS, point))
                .withMinnesota(new Minnesota(
                        value(Axis.OVERALL, point),
                        value(Axis.CROSS, point),
                        value(Axis.DECAY, point),
                        value(Axis.EXOGENEITY, point)))
                .withVariables(model.variables().stream()
                        .map(v -> ownLagOf.contains(v.name())
                                ? new Variable(v.name(), ownLag, v.exogenous(), v.steadyState())
                                : v)
                        .toList());
    }

    private void checkSize() {
        long points = stride(Axis.LAGS) * values(Axis.LAGS).size();
        if (points > MOST_POINTS) {
            throw tooLarge("The grid has " + points + " points", "Keep it to " + MOST_POINTS + ".");
        }
        int perLag = model.size() * model.size();
        if (perLag * longest().lags() > MOST_COEFFICIENTS) {
            throw tooLarge(
                    "The model would have " + perLag * longest().lags() + " coefficients",
                    "A search takes up to " + MOST_COEFFICIENTS + ": use fewer lags or variables.");
        }
        double work = values(Axis.LAGS).stream()
                .mapToDouble(lags -> Math.pow(perLag * lags, 3))
                .sum();
        if (work * stride(Axis.LAGS) / stride(Axis.EXOGENEITY) > MOST_WORK) {
            throw tooLarge(
                    "The grid would take too long for a model of this size",
                    "Give fewer values of lags, lambda2, lambda3 or lambda5; those of lambda1 and ownLag cost little.");
        }
    }

    private static InvalidInputException tooLarge(String cause, String remedy) {
        return new InvalidInputException(Fault.inField("grid", cause, remedy));
    }
}
