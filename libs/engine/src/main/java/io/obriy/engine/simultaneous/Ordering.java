package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Incidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Splits a period's equations into the smallest blocks that can be solved one after another. */
final class Ordering {

    private Ordering() {}

    /**
     * Empty if the unknowns cannot each be given an equation.
     *
     * @param swaps for the slot of each variable that is fixed, that of the instrument which is unknown in its place
     */
    static Optional<List<Block>> of(Equations equations, Map<Integer, Integer> swaps) {
        List<CompiledEquation> all = equations.all();
        // Unknown number i stands for the variable of equation i, or for its instrument.
        int[] slots = all.stream()
                .mapToInt(one -> swaps.getOrDefault(one.variable(), one.variable()))
                .toArray();
        Map<Integer, Integer> unknownAt = new HashMap<>();
        Arrays.stream(slots).forEach(slot -> unknownAt.put(slot, unknownAt.size()));
        int[][] unknownsIn = new int[slots.length][];
        int[] uses = new int[slots.length];
        for (int i = 0; i < slots.length; i++) {
            int own = i;
            unknownsIn[i] = all.get(i).inputs().stream()
                    .map(input -> unknownAt.getOrDefault(input.offset(), -1))
                    .filter(unknown -> unknown >= 0)
                    .sorted(Comparator.comparing(unknown -> unknown != own))
                    .mapToInt(Integer::intValue)
                    .toArray();
            Arrays.stream(unknownsIn[i]).forEach(unknown -> uses[unknown]++);
        }
        var incidence = new Incidence(unknownsIn, slots.length);
        if (!incidence.overdetermined().equations().isEmpty()) {
            return Optional.empty();
        }
        List<Block> blocks = new ArrayList<>();
        for (Incidence.Block block : incidence.blocks()) {
            // Eliminating the much-used unknowns last keeps the Jacobian sparse.
            List<Integer> members = block.equations().stream()
                    .sorted(Comparator.comparingInt(i -> uses[incidence.unknownOf(i)]))
                    .toList();
            blocks.add(new Block(
                    members.stream().map(all::get).toList(),
                    members.stream()
                            .mapToInt(i -> slots[incidence.unknownOf(i)])
                            .toArray()));
        }
        return Optional.of(blocks);
    }
}
