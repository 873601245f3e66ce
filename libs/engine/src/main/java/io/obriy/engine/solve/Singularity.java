package io.obriy.engine.solve;

import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Model;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Names the equations that depend on each other, and the variables that they leave free. */
final class Singularity {

    /** Any numbers that are unlikely to be roots: a singular system is singular at all of them. */
    private static final List<Double> PROBES = List.of(-0.8713, 1.1379);

    private static final double RANK_TOLERANCE = 1e-11;
    private static final double CLEARLY_REGULAR = 1e-6;
    private static final double INVOLVED = 1e-7;

    private Singularity() {}

    static Optional<Fault> find(Model model, LinearSystem system) {
        DMatrixRMaj polynomial = system.current();
        DMatrixRMaj free = polynomial;
        for (double probe : PROBES) {
            polynomial = system.current().copy();
            CommonOps_DDRM.addEquals(polynomial, 1 / probe, system.lagged());
            CommonOps_DDRM.addEquals(polynomial, probe, system.led());
            if (Matrices.solve(polynomial, List.of(), CLEARLY_REGULAR).isPresent()) {
                return Optional.empty();
            }
            free = Matrices.nullSpace(polynomial, RANK_TOLERANCE);
            if (free.numCols == 0) {
                return Optional.empty();
            }
        }
        List<Equation> dependent = involved(
                model.equations(), Matrices.nullSpace(CommonOps_DDRM.transpose(polynomial, null), RANK_TOLERANCE));
        String cause = "The model is singular: nothing determines " + Names.list(involved(model.variableNames(), free))
                + ", and these equations are empty, or repeat or contradict each other: "
                + Names.list(dependent.stream().map(Equation::label).toList());
        String remedy =
                "Replace one of them with an equation that says something new, and look for a coefficient that is zero.";
        return Optional.of(
                dependent.isEmpty()
                        ? Fault.of(cause, remedy)
                        : dependent.get(0).position().fault(cause, remedy));
    }

    private static <T> List<T> involved(List<T> items, DMatrixRMaj nullSpace) {
        return IntStream.range(0, items.size())
                .filter(i -> Matrices.rowExceeds(nullSpace, i, INVOLVED))
                .mapToObj(items::get)
                .toList();
    }
}
