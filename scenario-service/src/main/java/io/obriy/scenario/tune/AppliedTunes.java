package io.obriy.scenario.tune;

import io.obriy.scenario.round.Author;
import io.obriy.scenario.round.Scenario;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The tunes that enter a scenario's forecast, the baseline's first, each with the id under which it was submitted. */
public final class AppliedTunes {

    private static final Pattern POSITION = Pattern.compile("tunes\\[(\\d{1,9})]");

    private final List<UUID> ids = new ArrayList<>();
    private final List<Author> authors = new ArrayList<>();
    private final List<Tune> tunes = new ArrayList<>();

    /**
     * Where a scenario and an ancestor tune one variable in one period, the nearer scenario holds.
     *
     * @param drafts tunes of a preview, which come last and have no ids
     */
    AppliedTunes(List<Scenario> lineage, List<TuneHistory> accepted, List<Tune> drafts) {
        for (Scenario scenario : lineage) {
            List<TuneHistory> own =
                    accepted.stream().filter(tune -> tune.belongsTo(scenario)).toList();
            own.forEach(tune -> override(tune.content()));
            for (TuneHistory tune : own) {
                ids.add(tune.id());
                authors.add(tune.author());
                tunes.add(tune.content());
            }
        }
        drafts.forEach(this::override);
        tunes.addAll(drafts);
    }

    /** The rest as they are applied now: what one of these overrode does not come back. */
    public AppliedTunes without(List<UUID> leftOut) {
        var rest = new AppliedTunes(List.of(), List.of(), List.of());
        for (int i = 0; i < ids.size(); i++) {
            if (!leftOut.contains(ids.get(i))) {
                rest.ids.add(ids.get(i));
                rest.authors.add(authors.get(i));
                rest.tunes.add(tunes.get(i));
            }
        }
        return rest;
    }

    public List<UUID> ids() {
        return List.copyOf(ids);
    }

    /** The team behind each of the ids. */
    public List<Optional<String>> teams() {
        return authors.stream()
                .map(author -> Optional.ofNullable(author.team()))
                .toList();
    }

    /** What a run needs to name each tune and its team. */
    public List<ForecastService.Label> labels() {
        List<UUID> all = ids();
        List<Optional<String>> owners = teams();
        return IntStream.range(0, all.size())
                .mapToObj(
                        i -> new ForecastService.Label(all.get(i), owners.get(i).orElse(null)))
                .toList();
    }

    public List<Tune> tunes() {
        return List.copyOf(tunes);
    }

    /** The forecast service knows a tune by its place in a request, and a client by its id. */
    public List<Fault> byId(List<Fault> faults) {
        return faults.stream()
                .map(fault -> new Fault(
                        fault.field() == null ? null : byId(fault.field()),
                        fault.line(),
                        fault.column(),
                        byId(fault.cause()),
                        byId(fault.remedy())))
                .toList();
    }

    private String byId(String text) {
        return POSITION.matcher(text).replaceAll(found -> {
            int position = Integer.parseInt(found.group(1));
            return position < ids.size()
                    ? "tunes[" + ids.get(position) + "]"
                    : "tunes[" + (position - ids.size()) + "]";
        });
    }

    private void override(Tune nearer) {
        for (int i = tunes.size() - 1; i >= 0; i--) {
            Tune inherited = tunes.get(i);
            if (!inherited.variable().equals(nearer.variable())) {
                continue;
            }
            Map<Period, Double> left = new TreeMap<>(inherited.values());
            left.keySet().removeAll(nearer.values().keySet());
            if (left.isEmpty()) {
                ids.remove(i);
                authors.remove(i);
                tunes.remove(i);
            } else {
                tunes.set(i, Contents.withValues(inherited, left));
            }
        }
    }
}
