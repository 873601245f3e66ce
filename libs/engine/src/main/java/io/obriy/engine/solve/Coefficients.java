package io.obriy.engine.solve;

import java.util.List;

/** The coefficients of a linear model's equations, each as the register of a tape that holds it. */
public final class Coefficients {

    /** What a coefficient multiplies. */
    enum Block {
        LAGGED,
        CURRENT,
        LED,
        SHOCK,
        CONSTANT
    }

    record Cell(Block block, int row, int column, int register) {}

    final int states;
    final int shocks;
    final int[] lagged;
    final int[] led;
    final Cell[] cells;

    Coefficients(int states, int shocks, int[] lagged, int[] led, List<Cell> cells) {
        this.states = states;
        this.shocks = shocks;
        this.lagged = lagged;
        this.led = led;
        this.cells = cells.toArray(Cell[]::new);
    }
}
