package io.obriy.engine.language.dynare;

import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The names that a file declares. */
final class Symbols {

    enum Kind {
        VARIABLE,
        SHOCK,
        PARAMETER,
        TREND
    }

    private record Entry(Kind kind, Declaration declaration) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Faults faults;

    Symbols(Faults faults) {
        this.faults = faults;
    }

    void declare(Kind kind, Statement statement) {
        try {
            for (DynareParser.SymbolContext symbol :
                    statement.parse(DynareParser::declaration).symbol()) {
                Token name = symbol.getStart();
                String tex = symbol.TEX() == null
                        ? name.getText()
                        : unquote(symbol.TEX().getText());
                faults.gather(() -> add(kind, name, tex, attributes(symbol.attributes())));
            }
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
            // The names are kept, or each use of them would be reported too.
            statement.bareNames().forEach(name -> faults.gather(() -> add(kind, name, name.getText(), Map.of())));
        }
    }

    private void add(Kind kind, Token token, String texName, Map<String, String> attributes) {
        Keywords.refuseAsName(token);
        String name = token.getText();
        var declaration = new Declaration(
                name, attributes.getOrDefault("long_name", name), texName, attributes, Statement.position(token));
        Entry earlier = entries.putIfAbsent(name, new Entry(kind, declaration));
        if (earlier != null && earlier.kind() != kind) {
            throw declaration
                    .position()
                    .refusal(
                            "'" + name + "' is already declared on "
                                    + earlier.declaration().position().describe(),
                            "Declare each name once.");
        }
    }

    Map<String, String> attributes(DynareParser.@Nullable AttributesContext list) {
        Map<String, String> attributes = new LinkedHashMap<>();
        if (list != null) {
            for (DynareParser.AttributeContext attribute : list.attribute()) {
                String key = attribute.NAME().getText();
                if (attributes.put(
                                key,
                                attribute.STRING() == null
                                        ? ""
                                        : unquote(attribute.STRING().getText()))
                        != null) {
                    faults.add(Statement.position(attribute.getStart())
                            .fault("'" + key + "' is given twice", "Keep one."));
                }
            }
        }
        return attributes;
    }

    Optional<Kind> kindOf(String name) {
        return Optional.ofNullable(entries.get(name)).map(Entry::kind);
    }

    /** A declared name as a formula holds it, at the present date. */
    Optional<Expression> meaning(String name) {
        return kindOf(name).map(kind -> switch (kind) {
            case VARIABLE, TREND -> new Expression.Variable(name, 0);
            case SHOCK -> new Expression.Shock(name, 0);
            case PARAMETER -> new Expression.Parameter(name);
        });
    }

    /** Adds a variable that the file implies. */
    void imply(String name, String longName, Position position) {
        entries.put(name, new Entry(Kind.VARIABLE, new Declaration(name, longName, name, Map.of(), position)));
    }

    /** The keyword that a statement starts with; empty if it is MATLAB or starts with a declared name. */
    String keyword(Statement statement) {
        return statement.matlab() || entries.containsKey(statement.text(0)) ? "" : statement.keyword();
    }

    boolean is(Kind kind, String name) {
        return kindOf(name).equals(Optional.of(kind));
    }

    /** The name, refused unless it is declared as that kind. */
    String require(Kind kind, String name, Position position) {
        if (!is(kind, name)) {
            throw position.refusal(
                    "'" + name + "' is not a declared " + kind.name().toLowerCase(Locale.ROOT),
                    Names.suggest(name, names(kind)));
        }
        return name;
    }

    String require(Kind kind, Token name) {
        return require(kind, name.getText(), Statement.position(name));
    }

    List<Declaration> all(Kind kind) {
        return entries.values().stream()
                .filter(entry -> entry.kind() == kind)
                .map(Entry::declaration)
                .toList();
    }

    List<String> names(Kind kind) {
        return Declaration.names(all(kind));
    }

    Set<String> names() {
        return entries.keySet();
    }

    static String unquote(String text) {
        return text.substring(1, text.length() - 1);
    }
}
