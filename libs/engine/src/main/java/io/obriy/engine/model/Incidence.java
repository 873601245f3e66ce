package io.obriy.engine.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which equation can determine which unknown, from where the unknowns occur alone: a maximum matching and the
 * decomposition of Dulmage and Mendelsohn (Pothen and Fan 1990).
 */
public final class Incidence {

    /** Equations, and the unknowns that they settle together. */
    public record Block(List<Integer> equations, List<Integer> unknowns) {}

    private final int[][] unknownsIn;
    private final int[] equationOf;
    private final int[] unknownOf;

    /** Takes the unknowns that occur in each equation; those listed first are matched by preference. */
    public Incidence(int[][] unknownsIn, int unknownCount) {
        this.unknownsIn = unknownsIn;
        equationOf = new int[unknownCount];
        unknownOf = new int[unknownsIn.length];
        Arrays.fill(equationOf, -1);
        Arrays.fill(unknownOf, -1);
        IntStream.range(0, unknownsIn.length).forEach(this::match);
    }

    private void match(int start) {
        int[] reachedFrom = new int[equationOf.length];
        Arrays.fill(reachedFrom, -1);
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            int equation = queue.remove();
            for (int unknown : unknownsIn[equation]) {
                if (reachedFrom[unknown] >= 0) {
                    continue;
                }
                reachedFrom[unknown] = equation;
                if (equationOf[unknown] < 0) {
                    rematch(unknown, reachedFrom);
                    return;
                }
                queue.add(equationOf[unknown]);
            }
        }
    }

    private void rematch(int free, int[] reachedFrom) {
        int unknown = free;
        while (unknown >= 0) {
            int equation = reachedFrom[unknown];
            int released = unknownOf[equation];
            unknownOf[equation] = unknown;
            equationOf[unknown] = equation;
            unknown = released;
        }
    }

    /** The unknown that an equation is matched with; negative if there is none. */
    public int unknownOf(int equation) {
        return unknownOf[equation];
    }

    /** The equations that outnumber the unknowns in them. */
    public Block overdetermined() {
        var equations = new BitSet();
        IntStream.range(0, unknownOf.length).filter(i -> unknownOf[i] < 0).forEach(i -> equations.or(needs(i)));
        return block(equations);
    }

    /** The unknowns that outnumber the equations that they occur in. */
    public Block underdetermined() {
        var unknowns = new BitSet();
        IntStream.range(0, equationOf.length).filter(j -> equationOf[j] < 0).forEach(unknowns::set);
        var equations = new BitSet();
        boolean grew = !unknowns.isEmpty();
        while (grew) {
            grew = false;
            for (int i = 0; i < unknownOf.length; i++) {
                if (!equations.get(i) && Arrays.stream(unknownsIn[i]).anyMatch(unknowns::get)) {
                    equations.set(i);
                    unknowns.set(unknownOf[i]);
                    grew = true;
                }
            }
        }
        return new Block(
                equations.stream().boxed().toList(), unknowns.stream().boxed().toList());
    }

    /** The smallest blocks that can be solved one after another, in that order. */
    public List<Block> blocks() {
        Block first = overdetermined();
        Block last = underdetermined();
        var done = new BitSet();
        first.equations().forEach(done::set);
        last.equations().forEach(done::set);
        List<BitSet> closures = new ArrayList<>();
        IntStream.range(0, unknownOf.length).filter(i -> !done.get(i)).forEach(i -> closures.add(needs(i)));
        // An equation needs all that the equations it needs do, so the smaller sets come first.
        closures.sort((one, other) -> Integer.compare(one.cardinality(), other.cardinality()));
        List<Block> blocks = new ArrayList<>(List.of(first));
        for (BitSet closure : closures) {
            closure.andNot(done);
            done.or(closure);
            blocks.add(block(closure));
        }
        blocks.add(last);
        blocks.removeIf(block -> block.equations().isEmpty());
        return blocks;
    }

    private BitSet needs(int start) {
        var needed = new BitSet();
        needed.set(start);
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            for (int unknown : unknownsIn[queue.remove()]) {
                int equation = equationOf[unknown];
                if (equation >= 0 && !needed.get(equation)) {
                    needed.set(equation);
                    queue.add(equation);
                }
            }
        }
        return needed;
    }

    private Block block(BitSet equations) {
        return new Block(
                equations.stream().boxed().toList(),
                equations.stream()
                        .map(i -> unknownOf[i])
                        .filter(j -> j >= 0)
                        .sorted()
                        .boxed()
                        .toList());
    }
}
