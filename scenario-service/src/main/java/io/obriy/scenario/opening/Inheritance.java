package io.obriy.scenario.opening;

import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.Assuming;
import io.obriy.scenario.round.Assumptions;
import io.obriy.scenario.round.Settings;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides which of an earlier scenario's parameters and assumptions still apply in a new round. */
@Component
class Inheritance {

    private final ForecastService forecasts;
    private final Assuming assuming;

    Inheritance(ForecastService forecasts, Assuming assuming) {
        this.forecasts = forecasts;
        this.assuming = assuming;
    }

    /** The settings that can be kept over the new forecast. Each that cannot is added to the account. */
    Settings keep(Caller caller, String scenario, Settings old, ForecastSpec inherited, CarryAccount account) {
        Map<String, Double> parameters = new TreeMap<>(old.parameters());
        while (!parameters.isEmpty()) {
            List<Fault> faults = forecasts.faults(
                    caller, new Settings(parameters, null).over(inherited.with(inherited.parameters(), null)));
            if (faults.isEmpty()) {
                break;
            }
            Fault fault = faults.get(0);
            String blamed = Objects.toString(fault.field(), "").replaceFirst("^parameters\\.", "");
            for (String name : parameters.containsKey(blamed) ? List.of(blamed) : List.copyOf(parameters.keySet())) {
                parameters.remove(name);
                account.leave(scenario, "parameters." + name, fault.cause());
            }
        }
        Assumptions stated = old.assumptions();
        return new Settings(
                parameters,
                stated == null
                        ? null
                        : keep(caller, scenario, stated, new Settings(parameters, null).over(inherited), account));
    }

    private @Nullable Assumptions keep(
            Caller caller, String scenario, Assumptions stated, ForecastSpec spec, CarryAccount account) {
        var faults = new Faults();
        Assumptions read = assuming.read(caller, stated, spec, faults);
        try {
            faults.throwIfAny();
        } catch (InvalidInputException unreadable) {
            unreadable.faults().forEach(fault -> account.leave(scenario, "assumptions", fault.cause()));
            return null;
        }
        List<Series> kept = new ArrayList<>();
        for (Series path : read.paths()) {
            ForecastSpec alone = new Settings(Map.of(), read.withPaths(List.of(path), read.source())).over(spec);
            Optional<String> obstacle = Assuming.reaches(path, spec)
                    ? forecasts.faults(caller, alone).stream().map(Fault::cause).findFirst()
                    : Optional.of("It has no value in the new forecast's periods");
            obstacle.ifPresentOrElse(
                    why -> account.leave(scenario, "assumptions." + path.name(), why), () -> kept.add(path));
        }
        return read.withPaths(kept, read.source());
    }
}
