package io.obriy.engine.solve;

import static io.obriy.engine.solve.Matrices.multiply;

import io.obriy.engine.dense.Lapack;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.netlib.util.intW;

/**
 * Finds the rule for the led states by structure-preserving doubling (Chiang and others 2009), which on a large model
 * costs a fraction of the QZ decomposition.
 *
 * <p>A stretch of time maps the lagged states before it and the led states after it to the lagged states at its end and
 * the led states at its start. Two stretches join into one twice as long, until the far end no longer matters. The rule
 * is accepted only if it solves the equations and the roots prove it to be the one stable solution.
 */
final class Doubling {

    private static final int MOST_DOUBLINGS = 28;
    private static final int MOST_REFINEMENTS = 2;
    private static final double CONVERGED = 1e-14;
    private static final double ACCURATE = 1e-12;

    static {
        // Some routines fill static fields on first use, so that use happens here, on one thread.
        eigenvalues(RandomMatrices_DDRM.rectangle(6, 6, new Random(1)), new double[6], new double[6], 0);
    }

    /** What the states at a stretch's ends owe to the past before it and the future after it. */
    private record Stretch(
            DMatrixRMaj endOnPast, DMatrixRMaj endOnFuture, DMatrixRMaj startOnPast, DMatrixRMaj startOnFuture) {

        Optional<Stretch> doubled() {
            DMatrixRMaj echo = CommonOps_DDRM.identity(startOnFuture.numRows);
            CommonOps_DDRM.subtractEquals(echo, multiply(startOnPast, endOnFuture));
            // The led states where the two stretches meet.
            return Matrices.solve(echo, List.of(multiply(startOnPast, endOnPast), startOnFuture))
                    .map(middle -> {
                        DMatrixRMaj carried = multiply(endOnPast, endOnFuture);
                        return new Stretch(
                                plus(multiply(endOnPast, endOnPast), multiply(carried, middle.get(0))),
                                plus(multiply(carried, middle.get(1)), endOnFuture),
                                plus(multiply(startOnFuture, middle.get(0)), startOnPast),
                                multiply(startOnFuture, middle.get(1)));
                    });
        }
    }

    private final LinearSystem system;
    private final int[] lagged;
    private final int[] led;
    private final DMatrixRMaj onLagged;
    private final DMatrixRMaj onLed;

    Doubling(LinearSystem system, int[] lagged, int[] led) {
        this.system = system;
        this.lagged = lagged;
        this.led = led;
        int[] all = IntStream.range(0, system.size()).toArray();
        onLagged = Matrices.part(system.lagged(), all, lagged);
        onLed = Matrices.part(system.led(), all, led);
    }

    /** The led states (rows) from the lagged ones a period earlier; empty if this method cannot tell. */
    Optional<DMatrixRMaj> rule() {
        // The equations need not determine the present from the past and the future, but under almost any guess they
        // do.
        double spread = 1.0 / (lagged.length + 1);
        return from(new DMatrixRMaj(led.length, lagged.length))
                .or(() ->
                        from(RandomMatrices_DDRM.rectangle(led.length, lagged.length, -spread, spread, new Random(1))));
    }

    private Optional<DMatrixRMaj> from(DMatrixRMaj guess) {
        DMatrixRMaj rule = guess.copy();
        for (int round = 0; round <= MOST_REFINEMENTS + 1; round++) {
            Optional<Stretch> period = onePeriod(rule);
            if (period.isEmpty()) {
                break;
            }
            if (largest(period.get().startOnPast()) <= ACCURATE * Math.max(1, largest(rule))) {
                return isTheStableOne(period.get()) ? Optional.of(rule) : Optional.empty();
            }
            Optional<DMatrixRMaj> correction =
                    round > MOST_REFINEMENTS ? Optional.empty() : limit(period.get(), largest(rule));
            if (correction.isEmpty()) {
                break;
            }
            CommonOps_DDRM.addEquals(rule, correction.get());
        }
        return Optional.empty();
    }

    /** One period, with the led states measured from what a rule gives for them. */
    private Optional<Stretch> onePeriod(DMatrixRMaj rule) {
        DMatrixRMaj impact = system.current().copy();
        DMatrixRMaj expected = multiply(onLed, rule);
        for (int i = 0; i < impact.numRows; i++) {
            for (int j = 0; j < lagged.length; j++) {
                impact.add(i, lagged[j], expected.get(i, j));
            }
        }
        CommonOps_DDRM.changeSign(impact);
        return Matrices.solve(impact, List.of(onLagged, onLed))
                .map(parts -> new Stretch(
                        rows(parts.get(0), lagged),
                        rows(parts.get(1), lagged),
                        CommonOps_DDRM.subtract(rows(parts.get(0), led), rule, null),
                        rows(parts.get(1), led)));
    }

    private static Optional<DMatrixRMaj> limit(Stretch period, double ruleSize) {
        Stretch stretch = period;
        for (int doubling = 0; doubling < MOST_DOUBLINGS; doubling++) {
            Optional<Stretch> longer = stretch.doubled();
            if (longer.isEmpty()) {
                break;
            }
            DMatrixRMaj before = stretch.startOnPast();
            stretch = longer.get();
            double change = largest(CommonOps_DDRM.subtract(stretch.startOnPast(), before, null));
            if (!Double.isFinite(change)) {
                break;
            }
            // A long lead or lag can leave the first doublings without effect.
            if (doubling > 4 && change <= CONVERGED * Math.max(ruleSize, largest(before))) {
                return Optional.of(stretch.startOnPast());
            }
        }
        return Optional.empty();
    }

    /** Under a rule that solves the model, its roots are those of the past and the inverses of those of the future. */
    private boolean isTheStableOne(Stretch period) {
        double[] real = new double[lagged.length + led.length];
        double[] imaginary = new double[real.length];
        if (!eigenvalues(period.endOnPast(), real, imaginary, 0)
                || !eigenvalues(period.startOnFuture(), real, imaginary, lagged.length)) {
            return false;
        }
        for (int i = lagged.length; i < real.length; i++) {
            double square = real[i] * real[i] + imaginary[i] * imaginary[i];
            real[i] = square == 0 ? Double.POSITIVE_INFINITY : real[i] / square;
            imaginary[i] = square == 0 ? 0 : imaginary[i] / square;
        }
        boolean[] stable = new Roots(real, imaginary).requireStable(system, led.length);
        return IntStream.range(0, lagged.length).allMatch(i -> stable[i]);
    }

    private static boolean eigenvalues(DMatrixRMaj matrix, double[] real, double[] imaginary, int offset) {
        int n = matrix.numRows;
        if (n == 0) {
            return true;
        }
        if (!Double.isFinite(largest(matrix))) {
            return false;
        }
        var status = new intW(0);
        double[] work = new double[80 * n + 4200];
        double[] realParts = new double[n];
        double[] imaginaryParts = new double[n];
        Lapack.ROUTINES.dgeev(
                "N",
                "N",
                n,
                matrix.data.clone(),
                n,
                realParts,
                imaginaryParts,
                new double[n],
                1,
                new double[n],
                1,
                work,
                work.length,
                status);
        System.arraycopy(realParts, 0, real, offset, n);
        System.arraycopy(imaginaryParts, 0, imaginary, offset, n);
        return status.val == 0;
    }

    private static DMatrixRMaj rows(DMatrixRMaj matrix, int[] rows) {
        return Matrices.part(matrix, rows, IntStream.range(0, matrix.numCols).toArray());
    }

    private static DMatrixRMaj plus(DMatrixRMaj sum, DMatrixRMaj term) {
        CommonOps_DDRM.addEquals(sum, term);
        return sum;
    }

    /** NaN if any entry is. */
    private static double largest(DMatrixRMaj matrix) {
        double largest = 0;
        for (double entry : matrix.data) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }
}
