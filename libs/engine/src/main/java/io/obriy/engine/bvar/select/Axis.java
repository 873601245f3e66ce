package io.obriy.engine.bvar.select;

import io.obriy.engine.bvar.BvarSpec;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** A setting that a grid can vary. The last two are cheap: points that differ only in them share a factorisation. */
public enum Axis {
    LAGS("lags", 1, 24),
    CROSS("lambda2", 1e-4, 10),
    DECAY("lambda3", 0, 10),
    EXOGENEITY("lambda5", 1e-6, 1),
    OVERALL("lambda1", 1e-4, 10),
    OWN_LAG("ownLag", -1, 1);

    static final int MOST_VALUES = 200;

    private final String label;
    private final double least;
    private final double most;

    Axis(String label, double least, double most) {
        this.label = label;
        this.least = least;
        this.most = most;
    }

    public String label() {
        return label;
    }

    /** From the least by steps, in decimal arithmetic, for as long as the most is not passed. */
    public List<Double> range(double min, double max, double step) {
        if (!(Double.isFinite(min) && Double.isFinite(max) && Double.isFinite(step) && min <= max && step > 0)) {
            throw new InvalidInputException(
                    fault("The range does not rise from 'min' to 'max'", "Give min <= max, and a step above 0."));
        }
        BigDecimal last = BigDecimal.valueOf(max);
        return Stream.iterate(
                        BigDecimal.valueOf(min),
                        value -> value.compareTo(last) <= 0,
                        value -> value.add(BigDecimal.valueOf(step)))
                .limit(MOST_VALUES + 1)
                .map(BigDecimal::doubleValue)
                .toList();
    }

    /** The model's own value; for the own lag, which is one for each variable, the first's. */
    double of(BvarSpec spec) {
        return switch (this) {
            case LAGS -> spec.lags();
            case CROSS -> spec.minnesota().cross();
            case DECAY -> spec.minnesota().decay();
            case EXOGENEITY -> spec.minnesota().exogeneity();
            case OVERALL -> spec.minnesota().overall();
            case OWN_LAG -> spec.variables().get(0).ownLag();
        };
    }

    /** Whether a grid could go on beyond the value. */
    boolean goesBeyond(double value) {
        return value > least && value < most;
    }

    public void check(List<Double> values) {
        if (values.isEmpty() || values.size() > MOST_VALUES) {
            throw new InvalidInputException(fault(
                    values.isEmpty() ? "The axis has no values" : "The axis has too many values",
                    "Give from 1 to " + MOST_VALUES + "."));
        }
        for (double value : values) {
            if (!(value >= least && value <= most) || (this == LAGS && value != Math.rint(value))) {
                throw new InvalidInputException(fault(
                        label + " cannot be " + value,
                        "Give " + (this == LAGS ? "whole numbers" : "values") + " from " + plain(least) + " to "
                                + plain(most) + "."));
            }
        }
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private Fault fault(String cause, String remedy) {
        return Fault.inField("grid." + label, cause, remedy);
    }
}
