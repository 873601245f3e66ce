package io.obriy.engine.estimate;

import io.obriy.engine.condition.Observable;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.language.ModelReader;
import io.obriy.engine.likelihood.Likelihood;
import io.obriy.engine.model.Model;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A model with its priors and data. */
record Case(Priors priors, Likelihood likelihood) {

    /** The data are by observable, in the model's order. */
    static Case of(String source, double[]... data) {
        Model model = ModelReader.read(source);
        Period from = Period.quarter(2000, 1);
        List<String> observed = model.observables();
        var history = new ProjectionSpec(
                from,
                from.plus(data[0].length),
                0,
                Databank.of(IntStream.range(0, data.length)
                        .mapToObj(i -> Series.of(observed.get(i), from, data[i]))
                        .toList()),
                observed.stream().map(name -> new Observable(name, 0)).toList(),
                Map.of(),
                List.of());
        Priors priors = Priors.of(model);
        return new Case(priors, Likelihood.of(model, Map.of(), priors.names(), history, 0));
    }

    Posterior estimate(int draws) {
        return estimate(Sampling.of(2, draws, 1));
    }

    Posterior estimate(Sampling sampling) {
        return Estimator.estimate(priors, likelihood, sampling, (stage, share) -> {});
    }
}
