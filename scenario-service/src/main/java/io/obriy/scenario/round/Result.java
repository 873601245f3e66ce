package io.obriy.scenario.round;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.UUID;

/**
 * A run of a scenario.
 *
 * @param revision the one that it ran
 * @param stale whether the scenario's forecast has had other inputs since
 */
@Schema(name = "ScenarioResult")
public record Result(UUID run, int revision, boolean stale) {

    /** Says it in a reply of any format. */
    public static final String STALE_HEADER = "Obriy-Stale";
}
