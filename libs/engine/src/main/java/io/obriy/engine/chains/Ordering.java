package io.obriy.engine.chains;

/**
 * Values in ascending order, each with the position that it came from. A radix sort finds both at once, so no rank has to
 * be searched for.
 */
@SuppressWarnings("ArrayRecordComponent")
record Ordering(double[] sorted, int[] positions) {

    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    /** Positions count through one chain after another. The chains are equally long. */
    static Ordering of(double[][] chains) {
        int length = chains[0].length;
        long[] keys = new long[chains.length * length];
        int[] positions = new int[keys.length];
        for (int c = 0; c < chains.length; c++) {
            for (int t = 0; t < length; t++) {
                keys[c * length + t] = key(chains[c][t]);
                positions[c * length + t] = c * length + t;
            }
        }
        long[] spareKeys = new long[keys.length];
        int[] sparePositions = new int[keys.length];
        for (int shift = 0; shift < Long.SIZE; shift += 2 * DIGIT_BITS) {
            sortByDigit(shift, keys, positions, spareKeys, sparePositions);
            sortByDigit(shift + DIGIT_BITS, spareKeys, sparePositions, keys, positions);
        }
        double[] sorted = new double[keys.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = value(keys[i]);
        }
        return new Ordering(sorted, positions);
    }

    /** Bits that, read as an unsigned number, are ordered as the values are. */
    private static long key(double value) {
        long bits = Double.doubleToLongBits(value);
        return bits ^ ((bits >> 63) | Long.MIN_VALUE);
    }

    private static double value(long key) {
        return Double.longBitsToDouble(key ^ ((~key >> 63) | Long.MIN_VALUE));
    }

    private static void sortByDigit(int shift, long[] keys, int[] positions, long[] toKeys, int[] toPositions) {
        int[] next = new int[DIGIT_MASK + 2];
        for (long key : keys) {
            next[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
        }
        for (int digit = 0; digit < DIGIT_MASK; digit++) {
            next[digit + 1] += next[digit];
        }
        for (int i = 0; i < keys.length; i++) {
            int at = next[(int) (keys[i] >>> shift) & DIGIT_MASK]++;
            toKeys[at] = keys[i];
            toPositions[at] = positions[i];
        }
    }

    /** That of the chains' halves, which leave out the middle draw of a chain of odd length. */
    Ordering ofHalves(int length) {
        if (length % 2 == 0) {
            return this;
        }
        int size = sorted.length / length * (length - 1);
        var halves = new Ordering(new double[size], new int[size]);
        int kept = 0;
        for (int i = 0; i < sorted.length; i++) {
            int draw = positions[i] % length;
            if (draw != length / 2) {
                halves.sorted[kept] = sorted[i];
                halves.positions[kept++] = positions[i] - positions[i] / length - (draw > length / 2 ? 1 : 0);
            }
        }
        return halves;
    }

    /** That of the distances from a centre, by merging the values on its two sides. */
    Ordering foldedAt(double centre) {
        int above = 0;
        while (above < sorted.length && sorted[above] < centre) {
            above++;
        }
        int below = above - 1;
        var folded = new Ordering(new double[sorted.length], new int[sorted.length]);
        for (int i = 0; i < sorted.length; i++) {
            boolean takesBelow =
                    above == sorted.length || (below >= 0 && centre - sorted[below] < sorted[above] - centre);
            int taken = takesBelow ? below-- : above++;
            folded.sorted[i] = Math.abs(sorted[taken] - centre);
            folded.positions[i] = positions[taken];
        }
        return folded;
    }
}
