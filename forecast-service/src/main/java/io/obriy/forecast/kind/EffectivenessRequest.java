package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.intervention.Effectiveness;
import io.obriy.engine.model.Caveat;
import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.data.RunData;
import io.obriy.forecast.model.ChosenSet;
import io.obriy.forecast.model.EffectivenessSettings;
import io.obriy.forecast.model.Judgment;
import io.obriy.forecast.model.Models;
import io.obriy.forecast.model.Regime;
import io.obriy.forecast.model.StructuralModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How far actual interventions moved the exchange rate, as the model tells it. Defaults are in its settings. */
@Yields(Effectiveness.class)
final class EffectivenessRequest extends SharedRequest {

    private static final int MOST_LAGS = 12;

    /** The model's effect of interventions on the exchange rate, in percent. */
    @JsonProperty
    @Nullable
    String variable;

    /** The data that hold {@code actual} and {@code gdp}. */
    @JsonProperty
    @Nullable
    DataRequest interventions;

    @JsonProperty
    @Nullable
    String actual;

    @JsonProperty
    @Nullable
    String gdp;

    @JsonProperty
    @Nullable
    List<Regime> regimes;

    @Defaulted
    int lags = 1;

    /** Whether the model's standing judgments apply. */
    @Defaulted
    boolean judgments = true;

    @Override
    Caveat.Reach results() {
        return Caveat.Reach.FILTERED;
    }

    @Override
    Resolved fillIn(Submission submission, ChosenModel chosen) {
        StructuralModel loaded = chosen.loaded();
        EffectivenessSettings usual =
                Objects.requireNonNullElse(loaded.settings().effectiveness(), EffectivenessSettings.NONE);
        variable = variable == null ? usual.variable() : variable;
        actual = actual == null ? usual.actual() : actual;
        gdp = gdp == null ? usual.gdp() : gdp;
        regimes = regimes == null ? usual.regimes() : regimes;
        Faults faults = new Faults();
        checkFields(loaded, faults);
        faults.gather(() -> pinRegimes(submission.models(), chosen));
        faults.throwIfAny();

        Span span = span();
        History history = History.of(submission, loaded, Objects.requireNonNullElse(data, DataRequest.USUAL), span);
        RunData market = market(submission, usual.recipe(), history);
        data = history.data().pinned();
        interventions = market.pinned();
        return new Resolved(
                this,
                new Inputs(
                        chosen.parametersInForce(),
                        standing(loaded.settings().judgments(), history.from(), history.start()),
                        Stream.concat(history.data().vintages().stream(), market.vintages().stream())
                                .distinct()
                                .toList(),
                        List.of(),
                        List.of()),
                Databank.of(
                        Stream.concat(history.data().databank().series().stream(), market.databank().series().stream())
                                .toList()),
                Stream.concat(history.warnings().stream(), market.warnings().stream())
                        .toList());
    }

    private void checkFields(StructuralModel loaded, Faults faults) {
        List<String> known = loaded.structure().variableNames();
        if (variable == null) {
            faults.add(unsaid("variable", "the model's effect of interventions"));
        } else if (!known.contains(variable)) {
            faults.add(Fault.inField(
                    "variable", "The model has no variable '" + variable + "'", Names.suggest(variable, known)));
        }
        checkSeriesName("actual", actual, "the series of actual interventions", loaded, faults);
        checkSeriesName("gdp", gdp, "the series of annual GDP", loaded, faults);
        if (actual != null && actual.equals(gdp)) {
            faults.add(Fault.inField("gdp", "'" + gdp + "' is also the actual interventions", "Name two series."));
        }
        if (lags < 0 || lags > MOST_LAGS) {
            faults.add(Fault.inField("lags", "There cannot be " + lags + " lags", "Give 0 to " + MOST_LAGS + "."));
        }
        if (variables != null) {
            faults.add(Fault.inField("variables", "This kind has no outputs to choose among", "Leave the field out."));
        }
    }

    private static void checkSeriesName(
            String field, @Nullable String name, String what, StructuralModel loaded, Faults faults) {
        if (name == null) {
            faults.add(unsaid(field, what));
        } else if (loaded.structure().observables().contains(name)) {
            faults.add(Fault.inField(
                    field, "'" + name + "' is a variable that the model observes", "Give the series another name."));
        }
    }

    private static Fault unsaid(String field, String what) {
        return Fault.inField(
                field, "Nothing names " + what, "Give it here, or under 'effectiveness' in the model's settings.");
    }

    private void pinRegimes(Models models, ChosenModel chosen) {
        if (regimes == null) {
            throw new InvalidInputException(unsaid("regimes", "the regimes"));
        }
        Regime.checkOrder(regimes);
        span().checkPeriods(chosen.loaded().settings().frequency());
        Faults faults = new Faults();
        List<Regime> pinned = new ArrayList<>();
        for (int i = 0; i < regimes.size(); i++) {
            try {
                ChosenModel own = under(regimes.get(i), models, chosen);
                own.solution();
                pinned.add(regimes.get(i).on(own.set()));
            } catch (InvalidInputException invalid) {
                for (Fault fault : invalid.faults()) {
                    faults.add(fault.under("regimes[" + i + "]"));
                }
            }
        }
        faults.throwIfAny();
        String asked = chosen.set().name();
        if (!Objects.equals(asked, chosen.loaded().settings().parameterSet())
                && pinned.stream().noneMatch(regime -> Objects.equals(asked, regime.parameterSet()))) {
            throw new InvalidInputException(Fault.inField(
                    "parameterSet", "No regime would use the set '" + asked + "'", "Name it in one of 'regimes'."));
        }
        regimes = pinned;
    }

    /** The model under a regime's set, with the request's parameters on top. */
    ChosenModel under(Regime regime, Models models, ChosenModel chosen) {
        ChosenSet set = regime.parameterSet() == null && regime.parameterSetVersion() == null
                ? chosen.set()
                : models.parameterSet(
                        Objects.requireNonNull(model),
                        chosen.loaded(),
                        regime.parameterSet(),
                        regime.parameterSetVersion());
        return new ChosenModel(chosen.version(), chosen.loaded(), set, set.with(parameters));
    }

    private Span span() {
        List<Regime> all = Objects.requireNonNull(regimes);
        return Span.filter(all.get(0).from(), all.get(all.size() - 1).to());
    }

    /** Unless the request dates them itself, the interventions are read as of the same moment as the model's data. */
    private RunData market(Submission submission, @Nullable String usualRecipe, History history) {
        DataRequest observed = history.data().pinned();
        DataRequest given = Objects.requireNonNullElse(interventions, DataRequest.USUAL);
        DataRequest dated = given.series() != null || given.asOf() != null || given.storedBy() != null
                ? given
                : new DataRequest(null, given.recipe(), given.version(), observed.asOf(), observed.storedBy());
        RunData all = submission.data().get(submission.caller(), "interventions", dated, usualRecipe, null);
        List<String> needed = List.of(Objects.requireNonNull(actual), Objects.requireNonNull(gdp));
        Faults faults = new Faults();
        for (String name : needed) {
            Series series = all.databank().find(name).orElse(null);
            if (series == null) {
                faults.add(Fault.inField(
                        "interventions",
                        "These data have no series '" + name + "'",
                        Names.suggest(name, all.databank().names())));
            } else if (series.frequency() != history.from().frequency()) {
                faults.add(Fault.inField(
                        "interventions",
                        "'" + name + "' is " + series.frequency() + ", but the run is "
                                + history.from().frequency(),
                        "Convert it first, as quarterly(x, \"sum\") does in a recipe."));
            }
        }
        faults.throwIfAny();
        return all.narrowedTo(all.databank().select(needed));
    }

    /** The judgments that a filter over these periods would apply. */
    List<Judgment> standing(List<Judgment> all, Period from, Period start) {
        return judgments ? new StandingJudgments(all, new FilterRequest()).within(from, start) : List.of();
    }

    @Override
    Outcome compute(Execution execution) {
        return new FilteredInterventions(this, execution).outcome();
    }
}
