package io.obriy.forecast.model;

import io.obriy.engine.language.source.Sources;
import io.obriy.kit.web.ResourceName;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The YAML file of a combination, read but not yet set against its members. It keeps the place of each statement, for
 * the faults that only the members show.
 */
final class CombinationFile {
    private static final Pattern FAMILY = Pattern.compile(
            "(?im)(^|[{,][ \\t]*)[\"']?family[\"']?[ \\t]*:[ \\t]*[\"']?combination\\b|^members[ \\t]*:");
    private static final Pattern MEMBER_NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_-]{0,99}");
    private static final List<String> KEYS =
            List.of("family", "description", "variables", "members", "weights", "pastErrors");
    private static final List<String> MEMBER_KEYS =
            List.of("model", "name", "version", "parameterSet", "parameterSetVersion", "recipe", "names", "weight");
    private static final int MOST_ORIGINS = 60;
    private static final int LONGEST_HORIZON = 40;

    /** A member as the file states it. */
    record Entry(
            YamlValue place,
            String name,
            String model,
            @Nullable Integer version,
            @Nullable String parameterSet,
            @Nullable Integer parameterSetVersion,
            @Nullable String recipe,
            Map<String, String> names,
            @Nullable Double weight) {}

    final Faults faults = new Faults();
    final @Nullable String description;
    final Map<String, YamlValue> variables = new LinkedHashMap<>();
    final List<Entry> members = new ArrayList<>();
    final String weights;
    final @Nullable PastErrors pastErrors;

    /** The caller throws {@link #faults}, once it has added its own. */
    CombinationFile(Sources sources) {
        YamlValue file = YamlValue.parse(sources.files().get(0).text(), faults).withKeys(KEYS);
        if (!sources.controls().isEmpty()) {
            faults.add(Fault.inField("control", "The file of a combination has no macros", "Leave the controls out."));
        }
        file.get("family").required("'family: combination'").choice(List.of("combination"));
        description = file.get("description").text().orElse(null);
        for (YamlValue item : atLeast(1, file.get("variables"), "'variables: [pi, dy]'")) {
            item.required("'pi'").text().ifPresent(name -> {
                if (variables.putIfAbsent(name, item) != null) {
                    item.fault("The variable '" + name + "' is given twice", "Keep one.");
                }
            });
        }
        atLeast(2, file.get("members"), "'members: [qpm, bvar-mb]'").forEach(this::readMember);
        boolean anyWeight = members.stream().anyMatch(member -> member.weight() != null);
        String implied = file.get("pastErrors").isGiven() ? "past-errors" : anyWeight ? "given" : "equal";
        weights = file.get("weights")
                .choice(List.of("equal", "given", "past-errors"))
                .orElse(implied);
        members.forEach(this::checkWeight);
        pastErrors = readPastErrors(file.get("pastErrors"));
    }

    static boolean recognises(Sources sources) {
        return sources.files().size() == 1
                && FAMILY.matcher(sources.files().get(0).text()).find()
                && !BvarReader.hasEquations(sources);
    }

    /** The share of a member under equal or given weights. */
    double share(Entry member) {
        double own = Objects.requireNonNullElse(member.weight(), 1.0);
        return 1
                / members.stream()
                        .mapToDouble(other -> Objects.requireNonNullElse(other.weight(), 1.0) / own)
                        .sum();
    }

    private static List<YamlValue> atLeast(int fewest, YamlValue list, String example) {
        List<YamlValue> items = list.required(example).items();
        if (list.isGiven() && !list.isScalar() && items.size() < fewest) {
            list.fault("A list of at least " + fewest + " is needed here", "Write it as " + example + ".");
        }
        return items;
    }

    private void readMember(YamlValue item) {
        YamlValue model = item.isScalar() ? item : item.withKeys(MEMBER_KEYS).get("model");
        Optional<String> modelName = resourceName(model.required("'model: qpm'"), "model");
        Map<String, String> names = new LinkedHashMap<>();
        YamlValue mapping = item.get("names").withKeys(List.copyOf(variables.keySet()));
        variables.keySet().forEach(name -> mapping.get(name).text().ifPresent(own -> names.put(name, own)));
        String name = item.get("name")
                .as(
                        "a name for a member",
                        "Use letters, digits, hyphens and underscores.",
                        text -> Optional.of(text).filter(MEMBER_NAME.asMatchPredicate()))
                .orElse(modelName.orElse("").replace('.', '-'));
        var entry = new Entry(
                item,
                name,
                modelName.orElse(""),
                item.get("version").wholeNumber().orElse(null),
                resourceName(item.get("parameterSet"), "parameter set").orElse(null),
                item.get("parameterSetVersion").wholeNumber().orElse(null),
                resourceName(item.get("recipe"), "recipe").orElse(null),
                names,
                item.get("weight").number().orElse(null));
        if (members.stream().anyMatch(other -> other.name().equals(name))) {
            item.fault("Two members are called '" + name + "'", "Give one of them a 'name' of its own.");
        } else if (modelName.isPresent()) {
            members.add(entry);
        }
    }

    private static Optional<String> resourceName(YamlValue place, String kind) {
        return place.text().filter(name -> {
            var invalid = new Faults();
            invalid.gather(() -> ResourceName.check(kind, name));
            invalid.list().forEach(fault -> place.fault(fault.cause(), fault.remedy()));
            return invalid.isEmpty();
        });
    }

    private void checkWeight(Entry member) {
        YamlValue place = member.place().get("weight");
        Double weight = member.weight();
        if (weights.equals("given")) {
            place.required("'{model: " + member.model() + ", weight: 0.5}'");
        } else if (place.isGiven()) {
            place.fault(
                    "A weight is given, but the weights are " + weights, "Leave it out, or write 'weights: given'.");
        }
        if (weight != null && weight <= 0) {
            place.fault("A weight must be above 0", "Leave out a member that is not to count.");
        }
    }

    private @Nullable PastErrors readPastErrors(YamlValue place) {
        place.withKeys(List.of("origins", "horizon", "minErrors", "variable"));
        if (!weights.equals("past-errors")) {
            if (place.isGiven()) {
                place.fault("The weights are " + weights, "Leave this out, or write 'weights: past-errors'.");
            }
            return null;
        }
        List<String> known = List.copyOf(variables.keySet());
        return new PastErrors(
                count(place.get("origins"), MOST_ORIGINS, 12),
                count(place.get("horizon"), LONGEST_HORIZON, 4),
                count(place.get("minErrors"), MOST_ORIGINS * LONGEST_HORIZON, 4),
                place.get("variable")
                        .as(
                                "a combined variable",
                                "Use one of " + Names.list(known) + ".",
                                name -> Optional.of(name).filter(known::contains))
                        .orElse(null));
    }

    private static int count(YamlValue place, int most, int usual) {
        int count = place.wholeNumber().orElse(usual);
        if (count < 1 || count > most) {
            place.fault(count + " is out of range", "Give 1 to " + most + ".");
        }
        return count;
    }
}
