package io.obriy.standalone.demo;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.series.Period;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The request that opens one of the demo's rounds. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record NewRound(
        String name,
        String model,
        Period start,
        int horizon,
        Instant asOf,
        @Nullable String from) {}
