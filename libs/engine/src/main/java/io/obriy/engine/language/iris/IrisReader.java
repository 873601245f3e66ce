package io.obriy.engine.language.iris;

import io.obriy.engine.language.iris.Block.Statement;
import io.obriy.engine.language.iris.Quantities.Quantity;
import io.obriy.engine.language.source.Sources;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Parameter;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.Position;
import io.obriy.engine.model.Structure;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads IRIS and IrisPie files. What it does not understand it refuses, unless that cannot bear on the model. */
public final class IrisReader {

    private static final double LINEAR_SHOCK_SIZE = 1;
    private static final double NONLINEAR_SHOCK_SIZE = 0.01;
    private static final Pattern LISTED = Pattern.compile(Code.LABEL + "|([^\\s,;]++)");
    private static final Pattern PAIR = Pattern.compile(Code.LABEL + "|(\\w++)\\s*+:?=\\s*+(\\w++)|([^\\s,;]++)");

    private final Faults faults = new Faults();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Quantities quantities;
    private final Values values;
    private final Equations equations;
    private final List<Block> blocks;

    private IrisReader(Sources sources, boolean exogenousFollowData) {
        quantities = new Quantities(faults, exogenousFollowData);
        values = new Values(quantities, faults);
        equations = new Equations(quantities, faults);
        List<Block> written = Block.split(Preparser.expand(sources, warnings), faults, warnings);
        // After an unknown keyword, every name that it declares would be reported too.
        faults.throwIfAny();
        blocks = Substitutions.apply(written, faults);
    }

    /** Exogenous variables follow data in a model that is simulated from history, and are constants in any other. */
    public static Model read(Sources sources) {
        var reader = new IrisReader(sources, false);
        Model held = reader.model();
        if (reader.blocks(Section.EXOGENOUS_VARIABLES).isEmpty() || !held.isBackwardLooking()) {
            return held;
        }
        var reading = new IrisReader(sources, true);
        Model dated = reading.model();
        for (Equation equation : dated.equations()) {
            for (Expression.SteadyValue steady : equation.residual().find(Expression.SteadyValue.class)) {
                reading.faults.add(equation.position()
                        .fault(
                                "Equation " + equation.label() + " needs one value of '" + steady.name()
                                        + "', directly or through a link, but it follows data",
                                "Declare it under !parameters if it is constant."));
            }
        }
        reading.faults.throwIfAny();
        return dated;
    }

    private Model model() {
        blocks(
                        Section.VARIABLES,
                        Section.MEASUREMENT_VARIABLES,
                        Section.SHOCKS,
                        Section.PARAMETERS,
                        Section.EXOGENOUS_VARIABLES)
                .forEach(quantities::declare);
        quantities.checkShockMoments();
        quantities.all(any -> true).forEach(quantity -> faults.gather(() -> values.readDeclared(quantity)));
        Set<String> logVariables = logVariables();
        Map<String, String> pairedShocks = pairedShocks();
        Map<String, Position> autovalues = new LinkedHashMap<>();
        each(Section.EQUATIONS, equations::read);
        each(Section.TRENDS, trend -> equations.readTrend(trend.code(), logVariables));
        each(Section.LINKS, link -> values.readLink(link.code()));
        each(
                Section.AUTOVALUES,
                link -> autovalues.put(values.readLink(link.code()), link.code().start()));
        faults.throwIfAny();

        List<Equation> written = equations.all();
        boolean linear = logVariables.isEmpty()
                && written.stream()
                        .allMatch(equation -> equation.nonlinearities().isEmpty());
        Calibration calibration = values.calibration(linear ? LINEAR_SHOCK_SIZE : NONLINEAR_SHOCK_SIZE);
        checkAutovalues(autovalues, written);
        List<Declaration> variables = quantities.declarations(Quantity::isVariable);
        if (variables.isEmpty()) {
            faults.add(Fault.of("The model has no variables", "Declare them under !transition-variables."));
        }
        faults.addAll(Structure.faults(variables, written));
        faults.throwIfAny();
        warnOfWhatIsAssumed(calibration);
        return Model.builder()
                .variables(variables)
                .shocks(quantities.declarations(one -> one.isShock() || one.followsData()))
                .parameters(quantities.declarations(one -> one.isParameter() && !values.isSteadyLink(one.name())))
                .equations(Equations.rewritten(written, values::withSteadyLinks))
                .calibration(calibration)
                .observables(Declaration.names(quantities.declarations(one -> one.isVariable() && one.observed())))
                .pairedShocks(pairedShocks)
                .logVariables(logVariables)
                .warnings(List.copyOf(warnings))
                .build();
    }

    private List<Block> blocks(Section... sections) {
        Set<Section> wanted = Set.of(sections);
        return blocks.stream().filter(block -> wanted.contains(block.section())).toList();
    }

    private void each(Section section, Consumer<Statement> reading) {
        blocks(section).stream()
                .flatMap(block -> block.statements(faults).stream())
                .forEach(statement -> faults.gather(() -> reading.accept(statement)));
    }

    private Set<String> logVariables() {
        Set<String> listed = new HashSet<>();
        Map<Boolean, Position> senses = new HashMap<>();
        for (Block block : blocks(Section.LOG_VARIABLES)) {
            boolean allBut = false;
            for (Matcher word = LISTED.matcher(block.body().text()); word.find(); ) {
                String name = word.group(1);
                Position position = block.body().at(word.start());
                if (name != null && name.matches("!all[-_]?but")) {
                    allBut = true;
                } else if (name != null) {
                    faults.gather(() -> listed.add(loggable(name, position)));
                }
            }
            if (!block.body().isBlank()) {
                senses.put(allBut, block.position());
            }
        }
        Position inverted = senses.get(true);
        if (inverted != null && senses.size() > 1) {
            faults.add(inverted.fault(
                    "Some lists of log-variables have !all-but and some do not", "Use it in all of them or in none."));
        }
        return quantities.all(Quantity::isVariable).stream()
                .map(Quantity::name)
                .filter(name -> listed.contains(name) == (inverted == null))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private String loggable(String name, Position position) {
        Quantity quantity = quantities.require(name, position);
        if (!quantity.isVariable() && quantity.section() != Section.EXOGENOUS_VARIABLES) {
            throw position.refusal("'" + name + "' is not a variable", "List only variables as log-variables.");
        }
        return name;
    }

    private Map<String, String> pairedShocks() {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (Block block : blocks(Section.AUTOSWAPS)) {
            PAIR.matcher(block.body().text())
                    .results()
                    .filter(pair -> pair.group(1) != null || pair.group(3) != null)
                    .forEach(pair -> faults.gather(() -> pair(pair, block.body(), pairs)));
        }
        return pairs;
    }

    private void pair(MatchResult pair, Code code, Map<String, String> pairs) {
        Position position = code.at(pair.start());
        if (pair.group(1) == null
                || !quantities.require(pair.group(1), position).isVariable()
                || !quantities.require(pair.group(2), code.at(pair.start(2))).isShock()) {
            throw position.refusal("'" + pair.group() + "' is not an autoswap", "Write it as variable := shock;");
        }
        String earlier = pairs.put(pair.group(1), pair.group(2));
        if (earlier != null && !earlier.equals(pair.group(2))) {
            throw position.refusal("'" + pair.group(1) + "' is already paired with " + earlier, "Keep one pair.");
        }
    }

    /** IrisPie computes these after the steady state, which would then rest on whatever value they had before. */
    private void checkAutovalues(Map<String, Position> autovalues, List<Equation> written) {
        for (Equation equation : written) {
            for (Parameter used : equation.steadyResidual().find(Parameter.class)) {
                Position position = autovalues.get(used.name());
                if (position != null && values.isSteadyLink(used.name())) {
                    faults.add(position.fault(
                            "'" + used.name() + "' is computed from the steady state, which needs it in equation "
                                    + equation.label(),
                            "Give that equation a steady version without it, after !!."));
                }
            }
        }
    }

    private void warnOfWhatIsAssumed(Calibration calibration) {
        for (Block block : blocks(Section.SKIPPED)) {
            warnings.add(block.keyword() + " on " + block.position().describe()
                    + " is skipped: it has no bearing on the model's solution.");
        }
        warn(
                "These exogenous variables are held constant, at values given as for parameters: ",
                one -> one.section() == Section.EXOGENOUS_VARIABLES
                        && one.isParameter()
                        && !values.isSteadyLink(one.name()));
        warn(
                "The file gives these shocks no size, so it is "
                        + new ControlValue.Numeric(calibration.defaultShockSize()).text()
                        + " unless std_<shock> is set: ",
                one -> one.isShock() && !values.sets(Calibration.SHOCK_SIZE_PREFIX + one.name()));
    }

    private void warn(String warning, Predicate<Quantity> concerned) {
        List<String> names = Declaration.names(quantities.declarations(concerned));
        if (!names.isEmpty()) {
            warnings.add(warning + Names.list(names) + ".");
        }
    }
}
