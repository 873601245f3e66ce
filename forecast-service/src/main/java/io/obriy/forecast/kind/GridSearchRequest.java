package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.select.Axis;
import io.obriy.engine.bvar.select.Grid;
import io.obriy.engine.bvar.select.GridSearch;
import io.obriy.engine.bvar.select.Ranking;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The settings of a BVAR that give the highest marginal likelihood, among the points of a grid. */
@Yields(GridSearchResult.class)
final class GridSearchRequest extends BvarOnlyRequest {

    /** By default the published grid. A setting that it leaves out stays at the model's value. */
    @JsonProperty
    @Nullable
    Map<String, @Nullable GivenAxis> grid;

    /** The variables whose own first lag takes the grid's prior mean; by default all. */
    @JsonProperty
    @Nullable
    List<String> ownLagOf;

    /** How many of the best points are listed. */
    @Defaulted
    int top = 20;

    /** How many of them are checked by Chib's method. */
    @Defaulted
    int check = 3;

    /** Those kept of each of two chains, whenever the posterior is sampled. */
    @Defaulted
    int draws = 2000;

    @Override
    public boolean takesLong() {
        return true;
    }

    @Override
    Resolved fillIn(Submission submission, ChosenBvar chosen) {
        Faults faults = new Faults();
        BvarSpec spec = chosen.spec(faults);
        if (variables != null) {
            faults.add(Fault.inField(
                    "variables", "A grid search takes no 'variables'", "Leave it out; it scores the whole model."));
        }
        if (grid == null) {
            Map<String, @Nullable GivenAxis> published = new LinkedHashMap<>();
            Grid.publishedAxes().forEach((axis, values) -> published.put(axis.label(), GivenAxis.of(values)));
            grid = published;
        }
        if (ownLagOf == null && grid.containsKey(Axis.OWN_LAG.label())) {
            ownLagOf = spec.names();
        } else if (ownLagOf != null && !grid.containsKey(Axis.OWN_LAG.label())) {
            faults.add(Fault.inField("ownLagOf", "The grid has no 'ownLag'", "Add that axis, or leave this out."));
        }
        faults.gather(() -> grid(spec));
        faults.gather(() -> GridSearch.checkCounts(top, check, draws));
        faults.throwIfAny();
        GridSearch search = new GridSearch(grid(spec), top, check, draws, seed);
        Resolved resolved = resolveSample(submission, chosen);
        search.check(chosen.sample(resolved.data()));
        return resolved;
    }

    @Override
    public Outcome execute(Execution execution) {
        ChosenBvar chosen = ChosenBvar.of(execution.models(), this);
        BvarData sample = sample(chosen, execution);
        Grid points = grid(chosen.spec());
        Ranking ranking = new GridSearch(points, top, check, draws, seed).run(sample, execution.progress()::reached);
        return new Outcome(
                GridSearchResult.of(
                        ranking, sample.start().plus(points.longest().lags()), sample.end()),
                null,
                ranking.warnings());
    }

    private Grid grid(BvarSpec spec) {
        Faults faults = new Faults();
        List<Axis> known = List.of(Axis.values());
        List<String> labels = known.stream().map(Axis::label).toList();
        Map<Axis, List<Double>> axes = new EnumMap<>(Axis.class);
        if (Objects.requireNonNull(grid).isEmpty()) {
            faults.add(Fault.inField("grid", "The grid has no axis", "Give some, or leave the field out."));
        }
        grid.forEach((label, given) -> {
            if (labels.contains(label)) {
                Axis axis = known.get(labels.indexOf(label));
                faults.gather(() -> axes.put(axis, given == null ? List.of() : given.along(axis)));
            } else {
                faults.add(Fault.inField(
                        "grid." + label, "A grid cannot vary '" + label + "'", Names.suggest(label, labels)));
            }
        });
        List<String> varied = ownLagOf == null
                ? List.of()
                : ownLagOf.stream().map(String::valueOf).toList();
        faults.gather(() -> new Grid(spec, axes, varied));
        faults.throwIfAny();
        return new Grid(spec, axes, varied);
    }
}
