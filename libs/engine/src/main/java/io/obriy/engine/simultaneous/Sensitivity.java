package io.obriy.engine.simultaneous;

import java.util.Arrays;
import java.util.List;

/** Exact derivatives of targets by every given value, from one backward pass over a solved path (the adjoint method). */
final class Sensitivity {

    private Sensitivity() {}

    /** For each target, the derivative by each cell; zero for the cells that are solved for. */
    static double[][] of(Recursion recursion, double[] cells) {
        List<Target> targets = recursion.plan().targets();
        int width = recursion.layout().width();
        int last = targets.stream().mapToInt(Target::lastCell).max().orElseThrow() / width * width;
        double[][] gradients =
                new double[targets.size()][last + (recursion.layout().longestLead() + 1) * width];
        for (int k = 0; k < gradients.length; k++) {
            double[] gradient = gradients[k];
            targets.get(k).weights().forEach((cell, weight) -> gradient[cell] = weight);
        }
        for (int row = last; row >= recursion.firstRow(); row -= width) {
            List<Block> blocks = recursion.plan().blocks().get((row - recursion.firstRow()) / width);
            for (int b = blocks.size() - 1; b >= 0; b--) {
                passBack(blocks.get(b), cells, row, gradients);
            }
        }
        return gradients;
    }

    private static void passBack(Block block, double[] cells, int row, double[][] gradients) {
        Elimination factors = null;
        for (double[] gradient : gradients) {
            double[] weights = block.read(gradient, row);
            if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
                continue;
            }
            if (factors == null) {
                Block.Tangent tangent = block.tangent(cells, row);
                factors = new Elimination(tangent.jacobian, tangent.sizes);
            }
            double[] multipliers = factors.solveTransposed(weights);
            for (int i = 0; i < multipliers.length; i++) {
                if (multipliers[i] != 0) {
                    for (CompiledEquation.Input input : block.equations().get(i).inputs()) {
                        gradient[row + input.offset()] -=
                                multipliers[i] * input.slope().at(cells, row);
                    }
                }
            }
            block.write(new double[weights.length], gradient, row);
        }
    }
}
