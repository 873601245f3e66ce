package io.obriy.engine.likelihood;

import io.obriy.engine.dense.Eights;
import io.obriy.engine.dense.Kernel;
import java.util.Arrays;

/** Carries the covariance of the uncertain slots into that of a stage's changing rows. */
final class Prediction {

    private final Stage stage;
    private final Kernel kernel;
    private final double[][] half;
    private final double[][] turned;
    private final double[] narrowTransition;
    private final double[] narrowCovariance = new double[Eights.WIDTH * Eights.WIDTH];

    Prediction(Stage stage, int slots) {
        this.stage = stage;
        int most = stage.rows.length;
        kernel = new Kernel(slots);
        half = new double[most][slots];
        turned = new double[slots][most];
        narrowTransition = new double[most * Eights.WIDTH];
    }

    /** Must follow each change of the stage. */
    void restage() {
        if (stage.isNarrow()) {
            Arrays.fill(narrowTransition, 0);
            Arrays.fill(narrowCovariance, 0);
            Eights.flatten(stage.transition, stage.changing, stage.before, narrowTransition);
        }
    }

    /** Sets the lower triangle of the joint covariance. */
    void predict(double[][] covariance, double[][] noise, double[][] joint) {
        int size = stage.changing;
        if (stage.isNarrow()) {
            Eights.flatten(covariance, stage.before, stage.before, narrowCovariance);
            Eights.sandwich(narrowTransition, narrowCovariance, noise, joint, size);
            return;
        }
        kernel.multiply(stage.transition, covariance, half, size, stage.before, stage.before);
        Kernel.transpose(half, turned, size, stage.before);
        for (int i = 0; i < size; i++) {
            System.arraycopy(noise[i], 0, joint[i], 0, i + 1);
            kernel.addProduct(joint[i], i + 1, stage.transition[i], turned, stage.before);
        }
    }
}
