package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.Symbols.Kind;
import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Assignment.Target;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Position;
import io.obriy.engine.model.Prior;
import io.obriy.engine.model.Prior.Shape;
import io.obriy.series.fault.Faults;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/** Reads {@code estimated_params} and the blocks that amend its starting values and bounds. */
final class Priors {

    private static final Map<String, Shape> SHAPES = Map.of(
            "beta_pdf", Shape.BETA,
            "gamma_pdf", Shape.GAMMA,
            "normal_pdf", Shape.NORMAL,
            "uniform_pdf", Shape.UNIFORM,
            "inv_gamma_pdf", Shape.INVERSE_GAMMA_1,
            "inv_gamma1_pdf", Shape.INVERSE_GAMMA_1,
            "inv_gamma2_pdf", Shape.INVERSE_GAMMA_2,
            "weibull_pdf", Shape.WEIBULL);

    private final Symbols symbols;
    private final Ledger ledger;
    private final Workspace workspace;
    private final Warnings warnings;
    private final Map<Target, Prior> priors = new LinkedHashMap<>();

    Priors(Symbols symbols, Ledger ledger, Workspace workspace, Warnings warnings) {
        this.symbols = symbols;
        this.ledger = ledger;
        this.workspace = workspace;
        this.warnings = warnings;
    }

    List<Prior> all() {
        return List.copyOf(priors.values());
    }

    void read(Statement block) {
        if (block.mentions("overwrite")) {
            priors.clear();
        }
        if (block.mentions("use_calibration")) {
            priors.replaceAll((target, prior) -> amended(
                    prior,
                    ledger.value(target).<Expression>map(Constant::new).or(prior::initial),
                    prior.lower(),
                    prior.upper()));
        }
        var faults = new Faults();
        block.body().forEach(entry -> faults.gather(() -> readEntry(block.keyword(), entry)));
        faults.throwIfAny();
    }

    private void readEntry(String block, Statement entry) {
        List<Statement> parts = entry.split(",");
        Statement head = parts.get(0);
        boolean pair = entry.keyword().equals("corr")
                && head.tokens().size() == 2
                && parts.size() > 1
                && parts.get(1).tokens().size() == 1;
        Target target;
        if (entry.keyword().equals("dsge_prior_weight") || (pair && symbols.is(Kind.VARIABLE, entry.text(1)))) {
            warnings.add(entry.position(), "this prior is skipped: the model has no such number.");
            return;
        } else if (pair) {
            target = correlation(head.tokens().get(1), parts.get(1).first());
        } else if (entry.keyword().equals("stderr") && head.tokens().size() == 2) {
            target = ShocksBlock.sizeOf(head.tokens().get(1), symbols);
        } else if (head.tokens().size() == 1) {
            target = new Assignment.OfParameter(symbols.require(Kind.PARAMETER, head.first()));
        } else {
            throw entry.position()
                    .refusal(
                            "The entry does not name one thing to estimate",
                            "Start it with 'rho,', 'stderr e,' or 'corr e, u,'.");
        }
        List<Statement> fields = parts.subList(pair ? 2 : 1, parts.size());
        Prior earlier = priors.get(target);
        if (block.equals("estimated_params")) {
            priors.put(target, prior(target, fields, entry.position()));
        } else if (earlier == null) {
            warnings.add(entry.position(), "this entry is skipped: it is not in estimated_params.");
        } else if (block.equals("estimated_params_init")) {
            priors.put(target, amended(earlier, field(fields, 0), earlier.lower(), earlier.upper()));
        } else {
            priors.put(target, amended(earlier, earlier.initial(), field(fields, 0), field(fields, 1)));
        }
    }

    private Target correlation(Token one, Token other) {
        var reversed =
                new Assignment.OfCorrelation(symbols.require(Kind.SHOCK, other), symbols.require(Kind.SHOCK, one));
        return priors.containsKey(reversed) ? reversed : new Assignment.OfCorrelation(one.getText(), other.getText());
    }

    private Prior prior(Target target, List<Statement> fields, Position position) {
        int at = 0;
        while (at < fields.size() && shape(fields.get(at)).isEmpty()) {
            at++;
        }
        List<Statement> search = fields.subList(0, at);
        List<Statement> density = fields.subList(at, fields.size());
        if (at == 2 || at > 3 || density.size() > 6 || (!density.isEmpty() && density.size() < 3)) {
            throw position.refusal(
                    "The entry's fields are not those of a prior",
                    "Write: name, [start, [lower, upper,]] shape such as beta_pdf, mean, standard deviation.");
        }
        return new Prior(
                target,
                density.stream().findFirst().flatMap(Priors::shape),
                field(density, 1),
                field(density, 2),
                field(density, 3),
                field(density, 4),
                field(search, 0),
                field(search, 1),
                field(search, 2),
                position);
    }

    private static Optional<Shape> shape(Statement field) {
        return field.tokens().size() == 1 ? Optional.ofNullable(SHAPES.get(field.keyword())) : Optional.empty();
    }

    private Optional<Expression> field(List<Statement> fields, int index) {
        if (index >= fields.size()
                || fields.get(index).tokens().isEmpty()
                || fields.get(index).mentions("nan")) {
            return Optional.empty();
        }
        Statement field = fields.get(index);
        var faults = new Faults();
        Expression formula = new Formulas(workspace.behindDeclarations(), faults).read(field);
        faults.throwIfAny();
        // Dynare works a prior out once, so it does not follow the parameters as they are estimated.
        return Optional.of(new Constant(formula.evaluate(input -> ledger.value(ledger.source(input))
                .orElseThrow(() -> field.position()
                        .refusal("The value of '" + input.name() + "' is not known here", "Write a number.")))));
    }

    private static Prior amended(
            Prior prior, Optional<Expression> initial, Optional<Expression> lower, Optional<Expression> upper) {
        return new Prior(
                prior.target(),
                prior.shape(),
                prior.mean(),
                prior.std(),
                prior.third(),
                prior.fourth(),
                initial,
                lower,
                upper,
                prior.position());
    }

    /** Gives what has no calibrated value the one that an estimation starts from. */
    void fillGaps(boolean sizesToo) {
        for (Prior prior : priors.values()) {
            Optional<Expression> start = prior.initial()
                    .or(prior::mean)
                    .or(() -> prior.third()
                            .flatMap(low ->
                                    prior.fourth().map(high -> new Constant((number(low) + number(high)) / 2))));
            if (start.isPresent()
                    && !ledger.mentions(prior.target())
                    && (sizesToo || !Ledger.isOfShocks(prior.target()))
                    && !isLinked(prior.target())) {
                ledger.set(prior.target(), "the starting value", start.get(), prior.position());
                warnings.add(
                        prior.position(),
                        "this has no calibrated value, so it takes its starting value or prior mean, "
                                + number(start.get()) + ".");
            }
        }
    }

    private boolean isLinked(Target target) {
        return target instanceof Assignment.OfCorrelation pair
                && (isLinked(pair.first(), pair.second()) || isLinked(pair.second(), pair.first()));
    }

    private boolean isLinked(String one, String other) {
        return ledger.mentions(new Assignment.OfCorrelation(one, other))
                || ledger.mentions(new Assignment.OfCovariance(one, other));
    }

    private static double number(Expression constant) {
        return constant.evaluate(input -> Double.NaN);
    }
}
