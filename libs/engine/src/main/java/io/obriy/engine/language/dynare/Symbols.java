package io.obriy.engine.language.dynare;

import io.obriy.engine.model.Declaration;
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

/** The names that a file has declared so far. */
final class Symbols {

    enum Kind {
        VARIABLE,
        SHOCK,
        PARAMETER
    }

    private record Entry(Kind kind, Declaration declaration) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Faults faults;

    Symbols(Faults faults) {
        this.faults = faults;
    }

    void declare(Kind kind, Statement statement) {
        if (statement.tokens().size() > 1 && statement.tokens().get(1).getType() == DynareLexer.OPEN) {
            faults.add(statement
                    .position()
                    .fault(
                            "Options on '" + statement.keyword() + "' are not supported",
                            "Write logs and trends out in the equations."));
        }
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
        if (earlier != null) {
            throw declaration
                    .position()
                    .refusal(
                            "'" + name + "' is already declared on line "
                                    + earlier.declaration().position().line(),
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

    boolean is(Kind kind, String name) {
        return kindOf(name).equals(Optional.of(kind));
    }

    /** The name, refused unless it is declared as that kind. */
    String require(Kind kind, String name, Position position) {
        if (!is(kind, name)) {
            throw position.refusal(
                    "'" + name + "' is not a declared " + kind.name().toLowerCase(Locale.ROOT),
                    Names.suggest(name, Declaration.names(all(kind))));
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

    Set<String> names() {
        return entries.keySet();
    }

    private static String unquote(String text) {
        return text.substring(1, text.length() - 1);
    }
}
