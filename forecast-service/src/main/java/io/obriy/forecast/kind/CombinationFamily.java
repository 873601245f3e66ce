package io.obriy.forecast.kind;

import io.obriy.forecast.model.CombinationModel;
import java.util.Optional;

/** Combinations, which have forecasts but no equations or shocks of their own. */
final class CombinationFamily implements Family {

    @Override
    public Optional<Method> method(SharedRequest request, Chosen chosen) {
        return request instanceof ForecastRequest forecast
                ? Optional.of(new CombinedForecast(forecast, chosen, (CombinationModel) chosen.loaded()))
                : Optional.empty();
    }

    @Override
    public String kinds() {
        return "It has forecast and backtest. Run the other kinds on one of its members.";
    }
}
