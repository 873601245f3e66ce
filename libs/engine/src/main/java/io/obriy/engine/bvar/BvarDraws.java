package io.obriy.engine.bvar;

import io.obriy.engine.chains.Draws;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Equally long chains of draws. The parameters are the steady states, the coefficients and the lower triangle of the
 * covariance, each by rows. The arrays are large, so they are shared rather than copied: do not change them.
 */
public final class BvarDraws {

    private static final int FORMAT = 2;
    private static final int HEADER_INTEGERS = 6;

    private final int size;
    private final int lags;
    private final int regimes;
    /** By parameter, chain and draw. */
    private final double[][][] values;

    /** Leaves the draws to be {@link #set}. */
    BvarDraws(int size, int lags, int regimes, int chains, int length) {
        this.size = size;
        this.lags = lags;
        this.regimes = regimes;
        values = new double[width(size, lags, regimes)][chains][length];
    }

    /** One chain of these draws. */
    public static BvarDraws of(List<BvarDraw> draws) {
        BvarDraw first = draws.get(0);
        var chain = new BvarDraws(first.size(), first.lags(), first.steadyState().length, 1, draws.size());
        for (int i = 0; i < draws.size(); i++) {
            chain.set(0, i, draws.get(i));
        }
        return chain;
    }

    static int width(int size, int lags, int regimes) {
        return size * (regimes + size * lags) + size * (size + 1) / 2;
    }

    void set(int chain, int index, BvarDraw draw) {
        int parameter = 0;
        for (double[][] matrix : List.of(draw.steadyState(), draw.coefficients())) {
            for (double[] row : matrix) {
                for (double value : row) {
                    values[parameter++][chain][index] = value;
                }
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                values[parameter++][chain][index] = draw.covariance()[i][j];
            }
        }
    }

    private BvarDraw assemble(IntToDoubleFunction byParameter) {
        var draw = new BvarDraw(new double[size][size * lags], new double[size][size], new double[regimes][size]);
        int parameter = 0;
        for (double[][] matrix : List.of(draw.steadyState(), draw.coefficients())) {
            for (double[] row : matrix) {
                for (int j = 0; j < row.length; j++) {
                    row[j] = byParameter.applyAsDouble(parameter++);
                }
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                draw.covariance()[i][j] = byParameter.applyAsDouble(parameter++);
                draw.covariance()[j][i] = draw.covariance()[i][j];
            }
        }
        return draw;
    }

    public int chains() {
        return values[0].length;
    }

    /** The number of draws in each chain. */
    public int length() {
        return values[0][0].length;
    }

    public int count() {
        return chains() * length();
    }

    public BvarDraw get(int chain, int draw) {
        return assemble(parameter -> values[parameter][chain][draw]);
    }

    /** Counts through one chain after another. */
    public BvarDraw get(int index) {
        return get(index / length(), index % length());
    }

    /** At most so many draws, evenly spaced through all the chains. Each is put together when it is asked for. */
    public List<BvarDraw> spread(int most) {
        int taken = Math.min(most, count());
        return new AbstractList<>() {
            @Override
            public BvarDraw get(int index) {
                Objects.checkIndex(index, taken);
                return BvarDraws.this.get((int) ((2L * index + 1) * count() / (2L * taken)));
            }

            @Override
            public int size() {
                return taken;
            }
        };
    }

    public BvarDraw mean() {
        return assemble(parameter -> {
            double sum = 0;
            for (double[] chain : values[parameter]) {
                for (double value : chain) {
                    sum += value;
                }
            }
            return 1.0 / count() * sum;
        });
    }

    /** The draws by parameter, named {@code steady.REGIME.VAR}, {@code lagL.EQUATION.VAR} and {@code cov.A.B}. */
    public Draws table(BvarSpec spec) {
        return new Draws(names(spec), values);
    }

    /** Where the {@link #table} has a steady state. */
    public int steadyStateAt(int regime, int variable) {
        return regime * size + variable;
    }

    /** Where it has a coefficient. */
    public int coefficientAt(int equation, int regressor) {
        return size * (regimes + equation * lags) + regressor;
    }

    /** Where it has the covariance of a variable with itself or a later one. */
    public int covarianceAt(int earlier, int later) {
        return coefficientAt(size, 0) + later * (later + 1) / 2 + earlier;
    }

    private static List<String> names(BvarSpec spec) {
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

    /** The length of all {@link #pieces}. */
    public long byteCount() {
        return HEADER_INTEGERS * Integer.BYTES + (long) values.length * count() * Double.BYTES;
    }

    /**
     * Six integers (format, variables, lags, regimes, chains, length), then each parameter's chains, all big-endian. They
     * are made as they are read, so the draws are never held twice.
     */
    public Iterator<byte[]> pieces() {
        ByteBuffer header = ByteBuffer.allocate(HEADER_INTEGERS * Integer.BYTES);
        header.asIntBuffer().put(new int[] {FORMAT, size, lags, regimes, chains(), length()});
        return IntStream.range(-1, values.length * chains())
                .mapToObj(i -> i < 0 ? header.array() : bytes(values[i / chains()][i % chains()]))
                .iterator();
    }

    private static byte[] bytes(double[] chain) {
        ByteBuffer bytes = ByteBuffer.allocate(chain.length * Double.BYTES);
        bytes.asDoubleBuffer().put(chain);
        return bytes.array();
    }

    /** Stored bytes, in order. */
    @FunctionalInterface
    public interface Source<E extends Exception> {

        /** Gives fewer than asked only at the end. */
        byte[] next(int count) throws E;
    }

    /** Reads what {@link #pieces} gave, and refuses anything else. */
    public static <E extends Exception> BvarDraws read(Source<E> stored) throws E {
        int[] header = new int[HEADER_INTEGERS];
        next(stored, HEADER_INTEGERS * Integer.BYTES).asIntBuffer().get(header);
        int size = header[1];
        int lags = header[2];
        int regimes = header[3];
        int chains = header[4];
        int length = header[5];
        if (header[0] != FORMAT
                || IntStream.of(size, lags, regimes, chains).anyMatch(each -> each < 1 || each > 1000)
                || length < 1
                || (double) chains * length * width(size, lags, regimes) > GibbsSampling.MOST_VALUES) {
            throw damaged();
        }
        var draws = new BvarDraws(size, lags, regimes, chains, length);
        for (double[][] parameter : draws.values) {
            for (double[] chain : parameter) {
                next(stored, length * Double.BYTES).asDoubleBuffer().get(chain);
            }
        }
        if (stored.next(1).length > 0) {
            throw damaged();
        }
        return draws;
    }

    private static <E extends Exception> ByteBuffer next(Source<E> stored, int count) throws E {
        byte[] bytes = stored.next(count);
        if (bytes.length < count) {
            throw damaged();
        }
        return ByteBuffer.wrap(bytes);
    }

    private static InvalidInputException damaged() {
        return new InvalidInputException(Fault.of("The stored draws are damaged", "Estimate the model again."));
    }
}
