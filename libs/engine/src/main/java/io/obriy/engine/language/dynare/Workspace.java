package io.obriy.engine.language.dynare;

import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Fault;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * MATLAB's variables. Dynare copies each parameter there when it sets one, but never reads the copy back, so a line of
 * MATLAB that assigns to a parameter's name leaves the parameter alone.
 */
final class Workspace implements Formulas.Scope {

    private static final Map<String, Double> CONSTANTS = Map.of(
            "pi",
            Math.PI,
            "eps",
            Math.ulp(1.0),
            "true",
            1.0,
            "false",
            0.0,
            "Inf",
            Double.POSITIVE_INFINITY,
            "inf",
            Double.POSITIVE_INFINITY,
            "INF",
            Double.POSITIVE_INFINITY,
            "NaN",
            Double.NaN,
            "nan",
            Double.NaN);

    private final Symbols symbols;
    private final Ledger ledger;
    private final Map<String, Expression> variables = new LinkedHashMap<>();

    Workspace(Symbols symbols, Ledger ledger) {
        this.symbols = symbols;
        this.ledger = ledger;
    }

    @Override
    public Optional<Expression> meaning(String name) {
        return Optional.ofNullable(variables.get(name))
                .or(() -> Optional.ofNullable(CONSTANTS.get(name)).map(Expression.Constant::new));
    }

    @Override
    public Collection<String> names() {
        return variables.keySet();
    }

    /** What a formula of Dynare's outside the model block sees: the declared names, and behind them MATLAB's. */
    Formulas.Scope behindDeclarations() {
        return new Formulas.Scope() {
            @Override
            public Optional<Expression> meaning(String name) {
                return symbols.meaning(name).or(() -> Workspace.this.meaning(name));
            }

            @Override
            public Collection<String> names() {
                return Stream.concat(symbols.names().stream(), variables.keySet().stream())
                        .toList();
            }
        };
    }

    void copyParameter(String name, Position position) {
        set(name, new Expression.Parameter(name), position);
    }

    void set(String name, Expression value, Position position) {
        ledger.set(temporary(name), name, value, position);
    }

    void doubt(String name, Fault fault) {
        ledger.doubt(temporary(name), fault);
    }

    private Assignment.Target temporary(String name) {
        // The suffix keeps it apart from every name that a file can declare.
        String own = name + " in MATLAB";
        variables.put(name, new Expression.Parameter(own));
        return new Assignment.OfTemporary(own);
    }
}
