package io.obriy.forecast.kind;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.forecast.Quantities;
import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.model.BvarModel;
import io.obriy.forecast.model.BvarParameters;
import io.obriy.forecast.model.ChosenSet;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.forecast.model.Models;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The version of a BVAR that a request names, under the request's parameter set and parameters.
 *
 * @param origin regimes and episodes after this period are left out; null to keep all
 */
record ChosenBvar(
        int version,
        BvarModel loaded,
        ChosenSet set,
        Map<String, Double> overrides,
        @Nullable Period origin) {

    static ChosenBvar of(Models models, ModelRequest request) {
        return of(Chosen.of(models, request));
    }

    static ChosenBvar of(Chosen chosen) {
        chosen.requireFamily(ModelFamily.BVAR, "model");
        return new ChosenBvar(chosen.version(), (BvarModel) chosen.loaded(), chosen.set(), chosen.overrides(), null);
    }

    /** The model as a request may know it. */
    ChosenBvar knownTo(ProjectionRequest request) {
        if (!request.realTime) {
            return this;
        }
        Span span = request.span();
        span.checkPeriods(loaded.settings().frequency());
        Period start = span.start();
        if (start == null) {
            throw new InvalidInputException(Fault.inField(
                    "realTime",
                    "The run does not say where its history ends",
                    "Give 'start', or 'to' for an estimation."));
        }
        return new ChosenBvar(version, loaded, set, overrides, start.plus(-1));
    }

    /** Throws for faulty parameters. */
    BvarSpec spec() {
        return origin == null ? loaded.spec(overrides) : loaded.spec(overrides).knownAt(origin);
    }

    /** After faulty parameters this is the file's own, so that the rest of the request can be checked too. */
    BvarSpec spec(Faults faults) {
        try {
            return spec();
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
            return loaded.file().spec();
        }
    }

    Quantities quantities() {
        return quantities(spec());
    }

    Quantities quantities(Faults faults) {
        return quantities(spec(faults));
    }

    private Quantities quantities(BvarSpec spec) {
        return new Quantities(
                spec,
                Objects.requireNonNull(loaded.settings().frequency()),
                loaded.file().derived());
    }

    /** Gets the request's data, and has it name them and the model's version outright. */
    History history(Submission submission, ModelRequest request, Span span) {
        span.checkPeriods(loaded.settings().frequency());
        History history =
                History.of(submission, loaded, Objects.requireNonNullElse(request.data, DataRequest.USUAL), span);
        request.pin(version, set);
        request.data = history.data().pinned();
        return history;
    }

    /** The periods of a run's stored data in which every variable has a value. */
    BvarData sample(Databank stored) {
        return BvarData.of(spec(), stored, null, null);
    }

    Resolved resolved(ModelRequest request, History history, Assumed assumed) {
        return new Resolved(
                request,
                new Inputs(
                        BvarParameters.of(spec()),
                        List.of(),
                        history.data().vintages(),
                        assumed.tunes(),
                        assumed.vintages()),
                history.data().databank(),
                Stream.concat(history.warnings().stream(), assumed.warnings().stream())
                        .toList());
    }
}
