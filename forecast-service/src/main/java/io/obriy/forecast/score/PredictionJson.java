package io.obriy.forecast.score;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.engine.evaluate.Prediction;
import io.obriy.engine.evaluate.Predictive;
import io.obriy.series.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A prediction as it is stored. A normal one has a {@code mean} only if that is not its point. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PredictionJson(
        Period origin,
        Period period,
        double point,
        @Nullable Double mean,
        @Nullable Double std,
        @Nullable Double logMean,
        @Nullable Double logStd,
        @Nullable List<Double> draws,
        @Nullable List<Double> weights) {

    public static PredictionJson of(Prediction prediction) {
        Predictive law = prediction.distribution();
        return new PredictionJson(
                prediction.origin(),
                prediction.period(),
                prediction.point(),
                law instanceof Predictive.Normal normal && normal.mean() != prediction.point() ? normal.mean() : null,
                law instanceof Predictive.Normal normal ? normal.std() : null,
                law instanceof Predictive.LogNormal log ? log.logMean() : null,
                law instanceof Predictive.LogNormal log ? log.logStd() : null,
                law instanceof Predictive.Draws sample ? sample.values() : null,
                law instanceof Predictive.Draws sample && !sample.weights().isEmpty() ? sample.weights() : null);
    }

    public Prediction toPrediction() {
        return new Prediction(origin, period, point, distribution());
    }

    private @Nullable Predictive distribution() {
        if (std != null) {
            return new Predictive.Normal(mean == null ? point : mean, std);
        }
        if (logMean != null && logStd != null) {
            return new Predictive.LogNormal(logMean, logStd);
        }
        return draws == null ? null : new Predictive.Draws(draws, weights == null ? List.of() : weights);
    }
}
