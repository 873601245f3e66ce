package io.obriy.engine.simultaneous;

import io.obriy.series.Databank;

/**
 * The change in each variable for each unit of a change in an instrument.
 *
 * @param interim period by period, from the impact on
 * @param cumulative the running sum of the interim multipliers
 */
public record Multipliers(Databank interim, Databank cumulative) {

    public double impact(String variable) {
        return interim.get(variable).value(0);
    }
}
