package io.obriy.engine.language.iris;

import io.obriy.engine.model.Position;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the text of each substitution in the place of {@code $name$}. As in IRIS, no brackets are added. */
final class Substitutions {

    private static final int DEEPEST = 30;
    private static final Pattern DEFINITION = Pattern.compile("\\s*+([a-zA-Z]\\w*+)\\s*+:?=");
    private static final Pattern USE = Pattern.compile(Code.LABEL + "|\\$(\\w++)\\$");

    private final Map<String, Code> texts = new LinkedHashMap<>();
    private final Map<String, Code> expanded = new HashMap<>();
    private final Faults faults;

    private Substitutions(Faults faults) {
        this.faults = faults;
    }

    static List<Block> apply(List<Block> blocks, Faults faults) {
        var substitutions = new Substitutions(faults);
        blocks.stream()
                .filter(block -> block.section() == Section.SUBSTITUTIONS)
                .flatMap(block -> block.statements(faults).stream())
                .forEach(statement -> substitutions.define(statement.code()));
        return blocks.stream()
                .map(block -> block.section() == Section.SKIPPED || block.section() == Section.SUBSTITUTIONS
                        ? block
                        : block.with(substitutions.expand(block.body(), 0)))
                .toList();
    }

    private void define(Code code) {
        Matcher definition = DEFINITION.matcher(code.text());
        if (!definition.lookingAt()) {
            faults.add(code.start().fault("This is not a substitution", "Write it as name := text;"));
        } else if (texts.put(definition.group(1), code.from(definition.end())) != null) {
            faults.add(
                    code.start().fault("The substitution '" + definition.group(1) + "' is defined twice", "Keep one."));
        }
    }

    private Code expand(Code code, int depth) {
        return code.replace(USE, use -> {
            String name = use.group(1);
            if (name == null) {
                return null;
            }
            Position position = code.at(use.start());
            Code text = texts.get(name);
            if (text == null) {
                faults.add(
                        position.fault("There is no substitution '" + name + "'", Names.suggest(name, texts.keySet())));
                return code.insertion("1", use.start());
            }
            if (depth > DEEPEST) {
                throw position.refusal("The substitution '" + name + "' comes to use itself", "Break the circle.");
            }
            if (!expanded.containsKey(name)) {
                expanded.put(name, expand(text, depth + 1));
            }
            return expanded.get(name);
        });
    }
}
