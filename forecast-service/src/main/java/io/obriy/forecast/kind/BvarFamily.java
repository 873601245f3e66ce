package io.obriy.forecast.kind;

import java.util.Optional;

/** Steady-state BVARs. Every run of theirs rests on a posterior, and so on data. */
final class BvarFamily implements Family {

    @Override
    public Optional<Method> method(SharedRequest request, Chosen chosen) {
        ChosenBvar bvar = ChosenBvar.of(chosen);
        if (request instanceof EstimationRequest estimation) {
            return Optional.of(new BvarEstimation(estimation, bvar.knownTo(estimation)));
        }
        if (request instanceof ForecastRequest forecast) {
            return Optional.of(new BvarForecast(forecast, bvar.knownTo(forecast)));
        }
        if (request instanceof IrfRequest irf) {
            return Optional.of(new BvarResponses(irf, bvar));
        }
        return request instanceof MomentsRequest moments
                ? Optional.of(new BvarMoments(moments, bvar))
                : Optional.empty();
    }

    @Override
    public String kinds() {
        return "It has estimation, forecast, backtest, irf and moments. Its shocks on history come with a forecast.";
    }
}
