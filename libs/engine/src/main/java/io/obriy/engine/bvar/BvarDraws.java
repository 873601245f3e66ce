package io.obriy.engine.bvar;

import io.obriy.engine.chains.Draws;
import io.obriy.engine.dense.Rows;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Equally long chains of draws. A draw is packed as its steady states, its coefficients and the lower triangle of its
 * covariance, each by rows. The arrays are large, so they are shared rather than copied: do not change them.
 */
public final class BvarDraws {

    private static final int FORMAT = 1;
    private static final int HEADER_BYTES = 6 * Integer.BYTES;

    private final int size;
    private final int lags;
    private final int regimes;
    private final int width;
    private final double[][] packed;

    /** Takes each chain's packed draws, one after another. */
    public BvarDraws(int size, int lags, int regimes, double[][] packed) {
        this.size = size;
        this.lags = lags;
        this.regimes = regimes;
        this.packed = packed;
        width = width(size, lags, regimes);
    }

    /** One chain of these draws. */
    public static BvarDraws of(List<BvarDraw> draws) {
        BvarDraw first = draws.get(0);
        int regimes = first.steadyState().length;
        int width = width(first.size(), first.lags(), regimes);
        double[] chain = new double[width * draws.size()];
        for (int i = 0; i < draws.size(); i++) {
            pack(draws.get(i), chain, i * width);
        }
        return new BvarDraws(first.size(), first.lags(), regimes, new double[][] {chain});
    }

    static int width(int size, int lags, int regimes) {
        return size * (regimes + size * lags) + size * (size + 1) / 2;
    }

    static void pack(BvarDraw draw, double[] chain, int offset) {
        int at = offset;
        for (double[][] matrix : List.of(draw.steadyState(), draw.coefficients())) {
            for (double[] row : matrix) {
                System.arraycopy(row, 0, chain, at, row.length);
                at += row.length;
            }
        }
        for (int i = 0; i < draw.size(); i++) {
            System.arraycopy(draw.covariance()[i], 0, chain, at, i + 1);
            at += i + 1;
        }
    }

    private BvarDraw unpack(double[] chain, int offset) {
        var draw = new BvarDraw(new double[size][size * lags], new double[size][size], new double[regimes][size]);
        int at = offset;
        for (double[][] matrix : List.of(draw.steadyState(), draw.coefficients())) {
            for (double[] row : matrix) {
                System.arraycopy(chain, at, row, 0, row.length);
                at += row.length;
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                draw.covariance()[i][j] = chain[at];
                draw.covariance()[j][i] = chain[at++];
            }
        }
        return draw;
    }

    public int chains() {
        return packed.length;
    }

    /** The number of draws in each chain. */
    public int length() {
        return packed[0].length / width;
    }

    public int count() {
        return chains() * length();
    }

    public BvarDraw get(int chain, int draw) {
        return unpack(packed[chain], draw * width);
    }

    /** Counts through one chain after another. */
    public BvarDraw get(int index) {
        return get(index / length(), index % length());
    }

    /** At most so many draws, evenly spaced through all the chains. */
    public List<BvarDraw> spread(int most) {
        int taken = Math.min(most, count());
        return IntStream.range(0, taken)
                .mapToObj(i -> get((int) ((2L * i + 1) * count() / (2L * taken))))
                .toList();
    }

    public BvarDraw mean() {
        double[] sum = new double[width];
        for (double[] chain : packed) {
            for (int at = 0; at < chain.length; at++) {
                sum[at % width] += chain[at];
            }
        }
        return unpack(Rows.scaled(sum, 1.0 / count()), 0);
    }

    /** The draws by parameter, named {@code steady.REGIME.VAR}, {@code lagL.EQUATION.VAR} and {@code cov.A.B}. */
    public Draws table(BvarSpec spec) {
        double[][][] values = new double[width][][];
        Arrays.setAll(values, this::parameter);
        return new Draws(names(spec), values);
    }

    /** One parameter's draws, by chain. */
    double[][] parameter(int index) {
        double[][] values = new double[chains()][length()];
        for (int chain = 0; chain < values.length; chain++) {
            double[] source = packed[chain];
            Arrays.setAll(values[chain], draw -> source[draw * width + index]);
        }
        return values;
    }

    static List<String> names(BvarSpec spec) {
        List<String> variables = spec.names();
        List<String> names = new ArrayList<>();
        for (Regime regime : spec.regimes()) {
            variables.forEach(variable -> names.add("steady." + regime.name() + "." + variable));
        }
        for (String equation : variables) {
            for (int lag = 1; lag <= spec.lags(); lag++) {
                for (String variable : variables) {
                    names.add("lag" + lag + "." + equation + "." + variable);
                }
            }
        }
        for (int i = 0; i < variables.size(); i++) {
            for (int j = 0; j <= i; j++) {
                names.add("cov." + variables.get(j) + "." + variables.get(i));
            }
        }
        return names;
    }

    /** Six integers (format, variables, lags, regimes, chains, length), then the packed numbers, all big-endian. */
    public byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + count() * width * Double.BYTES);
        bytes.putInt(FORMAT)
                .putInt(size)
                .putInt(lags)
                .putInt(regimes)
                .putInt(chains())
                .putInt(length());
        Arrays.stream(packed).forEach(bytes.asDoubleBuffer()::put);
        return bytes.array();
    }

    /** Reads what {@link #toBytes} wrote, and refuses anything else. */
    public static BvarDraws fromBytes(byte[] stored) {
        ByteBuffer bytes = ByteBuffer.wrap(stored);
        if (stored.length < HEADER_BYTES || bytes.getInt() != FORMAT) {
            throw damaged();
        }
        int size = bytes.getInt();
        int lags = bytes.getInt();
        int regimes = bytes.getInt();
        int chains = bytes.getInt();
        int length = bytes.getInt();
        if (IntStream.of(size, lags, regimes, chains).anyMatch(each -> each < 1 || each > 1000)
                || length < 1
                || (double) Double.BYTES * chains * length * width(size, lags, regimes)
                        != stored.length - HEADER_BYTES) {
            throw damaged();
        }
        double[][] packed = new double[chains][length * width(size, lags, regimes)];
        Arrays.stream(packed).forEach(bytes.asDoubleBuffer()::get);
        return new BvarDraws(size, lags, regimes, packed);
    }

    private static InvalidInputException damaged() {
        return new InvalidInputException(Fault.of("The stored draws are damaged", "Estimate the model again."));
    }
}
