package io.obriy.forecast.model;

import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.Variable;
import io.obriy.engine.bvar.forecast.Quantities;
import io.obriy.engine.language.source.Sources;
import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A steady-state BVAR. Its parameters are its settings: the rest is estimated by each run. */
public final class BvarModel extends LoadedModel {

    private final BvarFile file;

    BvarModel(Sources sources, ModelSettings settings, ChosenSet defaultSet) {
        super(sources, settings, defaultSet);
        file = BvarReader.read(sources);
    }

    public BvarFile file() {
        return file;
    }

    public BvarSpec spec(Map<String, Double> overrides) {
        return BvarParameters.apply(file.spec(), overrides);
    }

    @Override
    public ModelFamily family() {
        return ModelFamily.BVAR;
    }

    @Override
    public List<String> observables() {
        return file.spec().names();
    }

    @Override
    public List<String> series() {
        return Stream.concat(file.outputs().stream(), file.shocks().stream()).toList();
    }

    @Override
    public Databank outcomes(Databank data, Map<String, Double> overrides) {
        return new Quantities(file.spec(), Objects.requireNonNull(settings().frequency()), file.derived())
                .outcomesIn(data);
    }

    @Override
    public List<String> foreign() {
        return super.foreign().isEmpty()
                ? file.spec().variables().stream()
                        .filter(Variable::exogenous)
                        .map(Variable::name)
                        .toList()
                : super.foreign();
    }

    @Override
    public boolean hasOwnShock(String series) {
        return file.shocks().contains(series);
    }

    @Override
    public Map<String, Double> inForce(Map<String, Double> overrides) {
        return BvarParameters.of(spec(overrides));
    }

    @Override
    Set<String> settable() {
        return BvarParameters.of(file.spec()).keySet();
    }

    @Override
    List<String> missing(Map<String, Double> overrides) {
        return List.of();
    }

    @Override
    void checkValues(Map<String, Double> overrides) {
        spec(overrides);
    }

    @Override
    void check() {
        check(true);
    }

    @Override
    void checkImported() {
        check(false);
    }

    private void check(boolean recipeAsInFile) {
        Faults faults = new Faults();
        Map<String, Function<ModelSettings, @Nullable Object>> inFile = new LinkedHashMap<>();
        inFile.put("description", ModelSettings::description);
        if (recipeAsInFile) {
            inFile.put("recipe", ModelSettings::recipe);
        }
        inFile.put("frequency", ModelSettings::frequency);
        inFile.put("from", ModelSettings::from);
        inFile.put("backtest", ModelSettings::backtest);
        inFile.forEach((field, value) -> {
            if (!Objects.equals(value.apply(settings()), value.apply(file.settings()))) {
                faults.add(Fault.inField(field, "A BVAR has '" + field + "' in its file", "Change it there."));
            }
        });
        if (!settings().judgments().isEmpty()) {
            faults.add(Fault.inField(
                    "judgments",
                    "A BVAR takes no standing judgments",
                    "Mark unusual periods as episodes in its file."));
        }
        if (!settings().announcements().isEmpty()) {
            faults.add(
                    Fault.inField("announcements", "A BVAR takes no announcements", "Give it a regime in its file."));
        }
        if (settings().effectiveness() != null) {
            faults.add(Fault.inField("effectiveness", "A BVAR has no run of that kind", "Leave it out."));
        }
        faults.throwIfAny();
    }

    @Override
    public Map<String, String> descriptions() {
        Map<String, String> described = new LinkedHashMap<>();
        file.outputs().forEach(name -> described.put(name, file.describe(name)));
        return described;
    }

    @Override
    ModelView view(ModelVersion stored, ChosenSet wanted, List<String> uploadWarnings) {
        Faults misfits = new Faults();
        misfits.gather(() -> spec(wanted.values()));
        List<String> warnings = new ArrayList<>(uploadWarnings);
        ChosenSet set = ModelView.fitting(wanted, misfits.list(), warnings);
        BvarSpec spec = spec(set.values());
        List<ModelView.ModelParameter> parameters = new ArrayList<>();
        BvarParameters.visit(spec, (name, description, value) -> {
            parameters.add(new ModelView.ModelParameter(name, description, value));
            return value;
        });
        Map<String, Double> levels = new LinkedHashMap<>();
        spec.variables()
                .forEach(variable -> levels.put(
                        variable.name(),
                        variable.steadyState().get(spec.regimes().size() - 1).mean()));
        Map<String, Double> changes = new LinkedHashMap<>(levels);
        changes.replaceAll((name, level) -> 0.0);
        return new ModelView(
                ModelView.Summary.of(stored, settings()),
                family().key(),
                ReportSettings.of(this),
                "yaml",
                List.of(),
                Map.of(),
                set.name(),
                set.version(),
                file.outputs().stream()
                        .map(name -> new ModelView.ModelVariable(name, file.describe(name), null))
                        .toList(),
                spec.names().stream()
                        .map(name ->
                                new ModelView.ModelShock(BvarFile.shockOf(name), "Recursive shock to " + name, null))
                        .toList(),
                parameters,
                List.of(),
                observables(),
                Map.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                new ModelView.SteadyState(levels, changes),
                List.of(),
                warnings,
                null,
                null);
    }
}
