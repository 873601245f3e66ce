package io.obriy.engine.simultaneous;

import java.util.List;
import java.util.Set;

/**
 * A simulation that is ready to run.
 *
 * @param grid the data, with the values that tunes set; it is copied for each run
 * @param blocks for each period of the horizon
 * @param pinned the cells that tunes have set
 */
record Plan(Grid grid, List<List<Block>> blocks, List<Target> targets, Set<Integer> pinned, List<String> warnings) {}
