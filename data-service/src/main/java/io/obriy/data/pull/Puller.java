package io.obriy.data.pull;

import io.obriy.data.vintage.SeriesRelease;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.stereotype.Component;

/** Checks a request for data, puts it to a configured source, and names the series as the dataset does. */
@Component
@EnableConfigurationProperties(PullSettings.class)
public class Puller {

    private static final int LONGEST_QUERY = 1000;
    private static final int MOST_PARAMETERS = 30;
    private static final int LONGEST_NAME = 200;

    public record SourceSummary(String name, String kind, String url) {}

    private final Map<String, Source> sources = new TreeMap<>();
    private final Fetcher fetcher;

    Puller(PullSettings settings) {
        settings.sources().forEach((name, entry) -> sources.put(name, new Source(name, entry)));
        fetcher = new Fetcher(settings);
    }

    public List<SourceSummary> sources() {
        return sources.values().stream().map(Source::summary).toList();
    }

    public Pulled pull(PullRequest request) {
        Faults faults = new Faults();
        String name = Objects.requireNonNullElse(request.source(), "");
        if (!sources.containsKey(name)) {
            faults.add(Fault.inField(
                    "source",
                    "No source named '" + name + "' is configured",
                    sources.isEmpty()
                            ? "Ask the operator to add one under obriy.pull.sources."
                            : Names.suggest(name, sources.keySet())));
        }
        Protocol.Question question = question(request, faults);
        Map<String, String> names = newNames(request.series(), faults);
        faults.throwIfAny();
        Source source = Objects.requireNonNull(sources.get(name));
        Pulled pulled = source.protocol().pull(source, question, fetcher);
        List<SeriesRelease> kept = renamed(pulled.releases(), names).stream()
                .map(release ->
                        new SeriesRelease(release.series().between(request.from(), request.to()), release.withdrawn()))
                .filter(release ->
                        release.series().hasValues() || !release.withdrawn().isEmpty())
                .toList();
        if (kept.isEmpty()) {
            throw source.failure("gave no values", "Check the query, from and to.");
        }
        return new Pulled(kept, name + ": " + pulled.origin(), pulled.warnings());
    }

    private static Protocol.Question question(PullRequest request, Faults faults) {
        String query = Objects.requireNonNullElse(request.query(), "");
        if (query.length() > LONGEST_QUERY || !Source.isPlainPath(query)) {
            faults.add(
                    Fault.inField(
                            "query",
                            "The query is not a plain path of letters, digits and _ . , + * ~ @ -",
                            "Give an NBU directory, an SDMX flow and key such as EXR/M.USD.EUR.SP00.A, or a FRED series id; put filters under parameters."));
        }
        Period from = request.from();
        Period to = request.to();
        if (from != null && to != null && from.firstDay().isAfter(to.lastDay())) {
            faults.add(Fault.inField("from", from + " is after " + to, "Swap from and to."));
        }
        Map<String, String> parameters = new TreeMap<>();
        Map<String, @Nullable String> given = request.parameters();
        if (given != null) {
            given.forEach((name, value) -> {
                if (value == null || !name.matches("[\\w\\[\\].-]{1,100}") || !value.matches("\\P{Cntrl}{0,500}")) {
                    faults.add(Fault.inField(
                            "parameters." + name,
                            "This is not a parameter with a short line of text as its value",
                            "Write it like \"period\": \"m\"."));
                } else {
                    parameters.put(name, value);
                }
            });
        }
        if (parameters.size() > MOST_PARAMETERS) {
            faults.add(Fault.inField(
                    "parameters", "There are more than " + MOST_PARAMETERS + " parameters", "Give fewer."));
        }
        return new Protocol.Question(query, from, to, parameters);
    }

    private static Map<String, String> newNames(@Nullable Map<String, @Nullable String> given, Faults faults) {
        Map<String, String> names = new LinkedHashMap<>();
        if (given != null) {
            Set<String> taken = new HashSet<>();
            given.forEach((pulled, name) -> {
                if (name == null
                        || name.isBlank()
                        || !name.matches("\\P{Cntrl}{1," + LONGEST_NAME + "}")
                        || !taken.add(name.strip())) {
                    faults.add(Fault.inField(
                            "series." + pulled,
                            "The new name is empty, repeated or not a short line of text",
                            "Give each series its own name."));
                } else {
                    names.put(pulled, name.strip());
                }
            });
        }
        return names;
    }

    /** The name {@code *} stands for the only series of a reply. */
    private static List<SeriesRelease> renamed(List<SeriesRelease> pulled, Map<String, String> names) {
        if (names.isEmpty()) {
            return pulled;
        }
        Faults faults = new Faults();
        List<SeriesRelease> kept = new ArrayList<>();
        List<String> known = pulled.stream().map(SeriesRelease::name).toList();
        names.forEach((old, name) -> pulled.stream()
                .filter(release -> release.name().equals(old) || (old.equals("*") && known.size() == 1))
                .findFirst()
                .ifPresentOrElse(
                        release -> kept.add(new SeriesRelease(release.series().named(name), release.withdrawn())),
                        () -> faults.add(Fault.inField(
                                "series." + old,
                                old.equals("*")
                                        ? "The source gave " + known.size() + " series, not one"
                                        : "The source gave no series named '" + old + "'",
                                Names.suggest(old, known)))));
        faults.throwIfAny();
        return kept;
    }
}
