package io.obriy.forecast.model;

import io.obriy.engine.language.source.Sources;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A version of a model of any family, read from its files. Threads may share it. */
public abstract class LoadedModel {

    public static final int LONGEST_HISTORY = 5000;

    private final Sources sources;
    private final ModelSettings settings;
    private final ChosenSet defaultSet;

    LoadedModel(Sources sources, ModelSettings settings, ChosenSet defaultSet) {
        this.sources = sources;
        this.settings = settings;
        this.defaultSet = defaultSet;
    }

    final Sources sources() {
        return sources;
    }

    final ChosenSet defaultSet() {
        return defaultSet;
    }

    public final ModelSettings settings() {
        return settings;
    }

    public abstract ModelFamily family();

    /** The series that it reads from the data. */
    public abstract List<String> observables();

    /** Those of its observables whose data may reach past the end of history. */
    public List<String> exogenous() {
        return List.of();
    }

    /** Its variables, then its shocks. */
    public abstract List<String> series();

    /** Its variables in their order, each with its description. */
    public abstract Map<String, String> descriptions();

    /** All that a tune or an assumption may name. */
    public List<String> tunable() {
        return series();
    }

    /** Whether it is linear in the log of the series. */
    public boolean isInLogs(String series) {
        return false;
    }

    /** Its observables, as far as one databank holds them. */
    public List<Series> observedIn(Databank data) {
        return observables().stream().flatMap(name -> data.find(name).stream()).toList();
    }

    /** The defaults of its backtests. */
    public BacktestSettings backtest() {
        return settings.backtestOrNone();
    }

    /**
     * What data say outright of its variables: the observed ones, and those that are exact functions of them. Nothing
     * here is estimated, so forecasts can be scored against it.
     */
    public Databank outcomes(Databank data, Map<String, Double> overrides) {
        return Databank.of(observedIn(data));
    }

    /** The variables that come from abroad. */
    public List<String> foreign() {
        return settings.backtestOrNone().foreign();
    }

    /** Whether a fix of the series that names no shocks moves one shock alone. */
    public abstract boolean hasOwnShock(String series);

    /** Every parameter's value under some overrides. Throws for an unknown name or an impossible value. */
    public abstract Map<String, Double> inForce(Map<String, Double> overrides);

    /** The names by which a row of values in a parameter file is told from a heading. */
    abstract Set<String> settable();

    /** The parameters that are needed, and have no value in the file or the overrides. */
    abstract List<String> missing(Map<String, Double> overrides);

    /** Refuses values under which the model cannot be run. */
    abstract void checkValues(Map<String, Double> overrides);

    /** Refuses a version that must not be stored. */
    abstract void check();

    /** As {@link #check}, for a model whose recipe an import has renamed or unset. */
    void checkImported() {
        check();
    }

    abstract ModelView view(ModelVersion stored, ChosenSet set, List<String> uploadWarnings);
}
