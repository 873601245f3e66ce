package io.obriy.engine.language.iris;

import static io.obriy.engine.model.Calibration.CORRELATION_PREFIX;

import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The declared variables, shocks and parameters. */
final class Quantities {

    /**
     * A name with the section that declares it, and the code after its {@code =}.
     *
     * @param followsData whether it is an exogenous variable that has a value for each period
     */
    record Quantity(
            Section section, Declaration declaration, boolean observed, boolean followsData, Optional<Code> value) {
        String name() {
            return declaration.name();
        }

        boolean isVariable() {
            return section == Section.VARIABLES || section == Section.MEASUREMENT_VARIABLES;
        }

        /** An exogenous variable that is held at one value is a parameter here. */
        boolean isParameter() {
            return section == Section.PARAMETERS || (section == Section.EXOGENOUS_VARIABLES && !followsData);
        }

        boolean isShock() {
            return section == Section.SHOCKS;
        }
    }

    private static final Pattern ENTRY = Pattern.compile("(?<label>" + Code.LABEL
            + ")|(?<name>[a-zA-Z]\\w*+)(?![^\\s,;=@\"'])(?<observed>@)?(?<valued>\\s*+=)?|(?<stray>[^\\s,;]++)");

    private final Map<String, Quantity> declared = new LinkedHashMap<>();
    private final Faults faults;
    private final boolean exogenousFollowData;

    Quantities(Faults faults, boolean exogenousFollowData) {
        this.faults = faults;
        this.exogenousFollowData = exogenousFollowData;
    }

    void declare(Block block) {
        Code body = block.body();
        boolean followsData = exogenousFollowData && block.section() == Section.EXOGENOUS_VARIABLES;
        List<String> attributes = Stream.concat(
                        block.attributes().stream(), followsData ? Stream.of("data") : Stream.empty())
                .toList();
        Label label = Label.NONE;
        Matcher entry = ENTRY.matcher(body.text());
        int next = 0;
        while (entry.find(next)) {
            next = entry.end();
            if (entry.group("label") != null) {
                label = Label.of(entry.group());
            } else if (entry.group("stray") != null) {
                faults.add(
                        body.at(entry.start())
                                .fault(
                                        "'" + entry.group() + "' is not a name",
                                        "A name is a Latin letter, then letters, digits and _. A label is in quotes, on one line."));
            } else {
                Optional<Code> value = Optional.empty();
                if (entry.group("valued") != null) {
                    next = endOfValue(body.text(), next);
                    value = Optional.of(body.slice(entry.end(), next));
                }
                boolean observed = entry.group("observed") != null || block.section() == Section.MEASUREMENT_VARIABLES;
                Declaration declaration = declaration(entry.group("name"), label, attributes, body.at(entry.start()));
                add(new Quantity(block.section(), declaration, observed, followsData, value));
                label = Label.NONE;
            }
        }
    }

    private static int endOfValue(String text, int start) {
        int end = start;
        for (int depth = 0; end < text.length() && (depth > 0 || ",;\n".indexOf(text.charAt(end)) < 0); end++) {
            depth += Syntax.nesting(text.charAt(end));
        }
        return end;
    }

    private static Declaration declaration(String name, Label label, List<String> attributes, Position position) {
        Map<String, String> tags = new LinkedHashMap<>();
        attributes.forEach(attribute -> tags.put(attribute, ""));
        return new Declaration(
                name,
                label.description().isEmpty() ? name : label.description(),
                label.alias().isEmpty() ? name : label.alias(),
                tags,
                position);
    }

    private void add(Quantity quantity) {
        Quantity earlier = declared.putIfAbsent(quantity.name(), quantity);
        if (earlier != null) {
            faults.add(quantity.declaration()
                    .position()
                    .fault(
                            "'" + quantity.name() + "' is already declared on "
                                    + earlier.declaration().position().describe(),
                            "Declare each name once."));
        }
    }

    /** Shock sizes and correlations need no declaration: they become parameters when first named. */
    Quantity require(String name, Position position) {
        if (!declared.containsKey(name) && shockMoment(name).isPresent()) {
            add(new Quantity(
                    Section.PARAMETERS,
                    declaration(name, Label.NONE, List.of(), position),
                    false,
                    false,
                    Optional.empty()));
        }
        Quantity quantity = declared.get(name);
        if (quantity == null) {
            throw position.refusal(
                    "'" + name + "' is not declared",
                    Names.nearest(name, declared.keySet()).isPresent()
                            ? Names.suggest(name, declared.keySet())
                            : "Declare it under !variables, !shocks or !parameters.");
        }
        return quantity;
    }

    /** What {@code std_e} or {@code corr_e__u} sets, if the name is one of those. */
    Optional<Assignment.Target> shockMoment(String name) {
        if (name.startsWith(Calibration.SHOCK_SIZE_PREFIX)) {
            return Optional.of(name.substring(Calibration.SHOCK_SIZE_PREFIX.length()))
                    .filter(this::isShock)
                    .map(Assignment.OfShockSize::new);
        }
        if (name.startsWith(CORRELATION_PREFIX)) {
            String[] pair = name.substring(CORRELATION_PREFIX.length()).split("__", 2);
            if (pair.length == 2 && isShock(pair[0]) && isShock(pair[1]) && !pair[0].equals(pair[1])) {
                return Optional.of(new Assignment.OfCorrelation(pair[0], pair[1]));
            }
        }
        return Optional.empty();
    }

    /** A misspelt {@code std_} would otherwise leave its shock at the default size in silence. */
    void checkShockMoments() {
        List<String> sizes = all(Quantity::isShock).stream()
                .map(shock -> Calibration.SHOCK_SIZE_PREFIX + shock.name())
                .toList();
        for (Quantity quantity : all(Quantity::isParameter)) {
            String name = quantity.name();
            boolean reserved = name.startsWith(Calibration.SHOCK_SIZE_PREFIX) || name.startsWith(CORRELATION_PREFIX);
            if (reserved && shockMoment(name).isEmpty()) {
                faults.add(quantity.declaration()
                        .position()
                        .fault(
                                "'" + name + "' is not std_<shock> or corr_<shock>__<shock> of declared shocks",
                                Names.suggest(name, sizes)));
            }
        }
    }

    boolean has(String name) {
        return declared.containsKey(name);
    }

    private boolean isShock(String name) {
        Quantity quantity = declared.get(name);
        return quantity != null && quantity.isShock();
    }

    List<Quantity> all(Predicate<Quantity> kind) {
        return declared.values().stream().filter(kind).toList();
    }

    List<Declaration> declarations(Predicate<Quantity> kind) {
        return all(kind).stream().map(Quantity::declaration).toList();
    }
}
