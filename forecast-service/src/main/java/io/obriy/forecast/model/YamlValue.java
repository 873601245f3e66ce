package io.obriy.forecast.model;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A place in a YAML file, which may be empty. Reading it as the wrong type adds a fault with its line and column and
 * gives nothing, so that reading goes on. The file is only parsed: no tag makes an object, and {@code no} stays a word.
 */
final class YamlValue {

    private static final int LONGEST_FILE = 200_000;
    private static final int MOST_ITEMS = 200;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private final @Nullable Node node;
    private final @Nullable Mark mark;
    private final String path;
    private final Faults faults;

    private YamlValue(@Nullable Node node, @Nullable Mark holder, String path, Faults faults) {
        this.node = node == null || node.getTag().equals(Tag.NULL) ? null : node;
        this.mark = node == null ? holder : node.getStartMark();
        this.path = path;
        this.faults = faults;
    }

    /** Throws if the text is not YAML. */
    static YamlValue parse(String text, Faults faults) {
        var options = new LoaderOptions();
        options.setCodePointLimit(LONGEST_FILE);
        try {
            return new YamlValue(new Yaml(options).compose(new StringReader(text)), null, "", faults);
        } catch (MarkedYAMLException malformed) {
            new YamlValue(null, malformed.getProblemMark(), "", faults)
                    .fault(
                            "The file is not valid YAML: " + malformed.getProblem(),
                            "Check the indentation and brackets, and quote text that holds a colon.");
        } catch (YAMLException refused) {
            faults.add(Fault.of("The file cannot be read: " + refused.getMessage(), "Write it as short, plain YAML."));
        }
        throw new InvalidInputException(faults.list());
    }

    boolean isGiven() {
        return node != null;
    }

    void fault(String cause, String remedy) {
        faults.add(new Fault(
                path.isEmpty() ? null : path,
                mark == null ? 1 : mark.getLine() + 1,
                mark == null ? 1 : mark.getColumn() + 1,
                cause,
                remedy));
    }

    YamlValue required(String example) {
        if (node == null) {
            fault("'" + path + "' is missing", "Give it, as in " + example + ".");
        }
        return this;
    }

    /** Checks that this is a mapping, if it is given, with no keys but these and none twice. */
    YamlValue withKeys(List<String> known) {
        if (node != null && !(node instanceof MappingNode)) {
            fault("Keys and values are expected here", "The keys are " + Names.list(known) + ".");
        }
        Set<String> seen = new HashSet<>();
        for (NodeTuple entry : entries()) {
            String key = keyOf(entry);
            var place = new YamlValue(entry.getKeyNode(), mark, pathOf(key), faults);
            if (!known.contains(key)) {
                place.fault("The key '" + key + "' is not known here", Names.suggest(key, known));
            } else if (!seen.add(key)) {
                place.fault("The key '" + key + "' is given twice", "Keep one.");
            }
        }
        return this;
    }

    YamlValue get(String key) {
        Node value = entries().stream()
                .filter(entry -> keyOf(entry).equals(key))
                .map(NodeTuple::getValueNode)
                .findFirst()
                .orElse(null);
        return new YamlValue(value, mark, pathOf(key), faults);
    }

    List<String> keys() {
        return entries().stream().map(YamlValue::keyOf).toList();
    }

    boolean isScalar() {
        return node instanceof ScalarNode;
    }

    List<YamlValue> items() {
        if (node instanceof SequenceNode list && list.getValue().size() <= MOST_ITEMS) {
            return IntStream.range(0, list.getValue().size())
                    .mapToObj(i -> new YamlValue(list.getValue().get(i), mark, path + "[" + i + "]", faults))
                    .toList();
        }
        if (node != null) {
            fault(
                    "A list of at most " + MOST_ITEMS + " items is expected here",
                    "Begin each with '- ', or write [a, b].");
        }
        return List.of();
    }

    Optional<String> text() {
        if (node != null && !isScalar()) {
            fault("A single value is expected here", "Quote text that holds a colon or brackets.");
        }
        return node instanceof ScalarNode scalar ? Optional.of(scalar.getValue().strip()) : Optional.empty();
    }

    Optional<Double> number() {
        return as(
                "a number",
                "Write it as 0.25.",
                text -> Optional.of(text)
                        .filter(NUMBER.asMatchPredicate())
                        .map(Double::valueOf)
                        .filter(Double::isFinite));
    }

    Optional<Integer> wholeNumber() {
        return as(
                "a whole number",
                "Write it as 4.",
                text -> Optional.of(text)
                        .filter(digits -> digits.matches("[+-]?\\d{1,9}"))
                        .map(Integer::valueOf));
    }

    Optional<Boolean> flag() {
        return choice(List.of("true", "false")).map(Boolean::valueOf);
    }

    Optional<Period> period() {
        return as("a period", "Write it as 2016-Q1 or 2016-01.", Period::tryParse);
    }

    Optional<String> choice(List<String> words) {
        return as(
                "a choice here",
                "Use one of " + Names.list(words) + ".",
                text -> Optional.of(text.toLowerCase(Locale.ROOT)).filter(words::contains));
    }

    <T> Optional<T> as(String what, String remedy, Function<String, Optional<T>> reading) {
        return text().flatMap(text -> {
            Optional<T> value = reading.apply(text);
            if (value.isEmpty()) {
                fault("'" + text + "' is not " + what, remedy);
            }
            return value;
        });
    }

    private List<NodeTuple> entries() {
        return node instanceof MappingNode mapping ? mapping.getValue() : List.of();
    }

    private static String keyOf(NodeTuple entry) {
        return entry.getKeyNode() instanceof ScalarNode key ? key.getValue() : "?";
    }

    private String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
