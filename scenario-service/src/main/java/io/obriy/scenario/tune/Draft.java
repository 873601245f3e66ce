package io.obriy.scenario.tune;

import io.obriy.series.tune.Tune;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A tune that has passed its checks, and is not yet stored. */
record Draft(
        Tune content,
        Origin origin,
        String reason,
        @Nullable UUID supersedes) {}
