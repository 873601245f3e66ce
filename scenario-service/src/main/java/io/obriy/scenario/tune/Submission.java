package io.obriy.scenario.tune;

import io.obriy.kit.web.JsonBodies;
import io.obriy.kit.web.Upload;
import io.obriy.scenario.tune.table.TabledTune;
import io.obriy.scenario.tune.table.TuneTables;
import io.obriy.series.Frequency;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.workbook.Workbooks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The tunes of one request, not yet checked.
 *
 * @param single whether it was one JSON object, which is answered with one
 * @param faults those found in reading it
 */
record Submission(List<Item> items, boolean single, List<Fault> faults, List<String> warnings) {

    private static final int MOST_TUNES = 200;
    private static final Pattern JSON = Pattern.compile("\\s*[\\[{]");
    private static final Set<String> YES = Set.of("true", "yes", "1", "так");
    private static final Set<String> NO = Set.of("false", "no", "0", "ні");

    /** One tune, with the reason that holds for it and the way from a fault's field to its place in the request. */
    record Item(Proposal proposal, @Nullable String reason, UnaryOperator<Fault> locate) {}

    /** What the query says of the tunes that do not say it themselves. All but the reason are for tables. */
    record Defaults(
            @Nullable String reason,
            @Nullable String type,
            @Nullable Double std,
            @Nullable Boolean anticipated,
            @Nullable String sheet) {}

    record Batch(
            @Nullable List<@Nullable Proposal> tunes,
            @Nullable String reason) {}

    Submission {
        if (items.isEmpty() && faults.isEmpty()) {
            throw new InvalidInputException(Fault.of(
                    "The request holds no tunes",
                    "Send JSON, or a table such as 'variable,2026-Q4,reason' with a row for each variable."));
        }
        if (items.size() > MOST_TUNES) {
            throw new InvalidInputException(Fault.of(
                    "The request holds " + items.size() + " tunes", "Send at most " + MOST_TUNES + " at once."));
        }
    }

    /** The content decides the format, whatever type the client declared. */
    static Submission read(Upload upload, Defaults defaults, Frequency frequency, JsonBodies json) {
        if (Workbooks.isWorkbook(upload.bytes()) || !JSON.matcher(upload.text()).lookingAt()) {
            return ofTable(upload, defaults, frequency);
        }
        if (!defaults.equals(new Defaults(defaults.reason(), null, null, null, null))) {
            throw new InvalidInputException(Fault.of(
                    "The parameters type, std, anticipated and sheet are for tables",
                    "In JSON, put them in each tune."));
        }
        JsonNode tree = json.parse(upload.text());
        if (tree.isArray()) {
            return ofList(Arrays.asList(json.bind(tree, Proposal[].class)), "", defaults.reason());
        }
        if (tree.has("tunes")) {
            Batch batch = json.bind(tree, Batch.class);
            return ofList(
                    Objects.requireNonNullElse(batch.tunes(), List.of()),
                    "tunes",
                    either(batch.reason(), defaults.reason()));
        }
        Proposal proposal = json.bind(tree, Proposal.class);
        var item = new Item(proposal, either(proposal.reason(), defaults.reason()), UnaryOperator.identity());
        return new Submission(List.of(item), true, List.of(), List.of());
    }

    private static Submission ofList(
            List<? extends @Nullable Proposal> proposals, String field, @Nullable String reason) {
        List<Item> items = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < proposals.size(); i++) {
            String place = field + "[" + i + "]";
            Proposal proposal = proposals.get(i);
            if (proposal == null) {
                faults.add(Fault.inField(place, "The tune is null", "Give one, or leave it out."));
            } else {
                items.add(new Item(proposal, either(proposal.reason(), reason), fault -> fault.under(place)));
            }
        }
        return new Submission(items, false, faults, List.of());
    }

    private static Submission ofTable(Upload upload, Defaults defaults, Frequency frequency) {
        var faults = new Faults();
        var tables = new TuneTables(frequency, faults);
        List<Item> items = tables.read(upload, defaults.sheet()).stream()
                .map(tune -> new Item(
                        proposal(tune, defaults, faults), tune.reason().orElse(defaults.reason()), tune::locate))
                .toList();
        return new Submission(items, false, faults.list(), tables.warnings());
    }

    private static Proposal proposal(TabledTune tune, Defaults defaults, Faults faults) {
        String type = word(tune, "type")
                .or(() -> Optional.ofNullable(defaults.type()))
                .orElse(tune.std() == null && defaults.std() == null ? "fix" : "soft");
        Optional<String> anticipated = word(tune, "anticipated");
        anticipated
                .filter(word -> !YES.contains(word) && !NO.contains(word))
                .ifPresent(word -> faults.add(tune.locate(Fault.inField(
                        "anticipated", "'" + word + "' is neither true nor false", "Write true or false."))));
        return new Proposal(
                type,
                tune.variable(),
                new LinkedHashMap<>(tune.values()),
                new ArrayList<>(tune.setting("shocks")
                        .map(names -> List.of(names.split("[,;\\s]+")))
                        .orElse(List.of())),
                type.equals("soft") ? either(tune.std(), defaults.std()) : tune.std(),
                null,
                anticipated.map(YES::contains).orElse(defaults.anticipated()),
                tune.setting("announced").orElse(null),
                word(tune, "transform").orElse(null),
                null,
                tune.setting("supersedes").orElse(null));
    }

    private static Optional<String> word(TabledTune tune, String field) {
        return tune.setting(field).map(text -> text.toLowerCase(Locale.ROOT));
    }

    private static <T> @Nullable T either(@Nullable T own, @Nullable T fallback) {
        return own == null ? fallback : own;
    }
}
