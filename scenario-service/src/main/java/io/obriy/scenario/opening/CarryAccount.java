package io.obriy.scenario.opening;

import io.obriy.scenario.tune.CarryOver;
import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** What a new round took over from an earlier one, and what it left. */
record CarryAccount(List<CarryOver.Carried> carried, List<LeftTune> left, List<LeftSetting> settingsLeft) {

    static CarryAccount empty() {
        return new CarryAccount(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    void leave(String scenario, String setting, String reason) {
        settingsLeft.add(new LeftSetting(scenario, setting, reason));
    }

    void leave(String scenario, CarryOver.LeftBehind tune) {
        left.add(new LeftTune(scenario, tune.tune(), tune.variable(), tune.periods(), tune.why()));
    }

    /** Some or all of the periods of a tune, by its id in the earlier round. */
    record LeftTune(String scenario, UUID tune, String variable, List<Period> periods, String reason) {}

    record LeftSetting(String scenario, String setting, String reason) {}
}
