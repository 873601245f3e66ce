package io.obriy.engine.solve;

/** A solution under surprises alone, in arrays that are filled again for each set of parameters. */
public final class Motion {

    /** The states that occur with a lag. */
    public final int[] lagged;

    /** For each state, its coefficients on the lagged states. */
    public final double[][] transition;

    public final double[][] shockLoading;
    public final double[] constant;

    Motion(int states, int shocks, int[] lagged) {
        this.lagged = lagged.clone();
        transition = new double[states][lagged.length];
        shockLoading = new double[states][shocks];
        constant = new double[states];
    }

    public void copy(Solution solution) {
        for (int i = 0; i < constant.length; i++) {
            constant[i] = solution.constant().get(i);
            for (int j = 0; j < lagged.length; j++) {
                transition[i][j] = solution.transition().get(i, lagged[j]);
            }
            for (int j = 0; j < shockLoading[i].length; j++) {
                shockLoading[i][j] = solution.shockLoading().get(i, j);
            }
        }
    }
}
