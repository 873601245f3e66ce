package io.obriy.forecast.story;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.obriy.engine.story.Story;
import io.obriy.forecast.kind.Paths;
import io.obriy.forecast.kind.Replay;
import io.obriy.forecast.run.Results;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Computes finished runs again from what they stored, and keeps the latest few, since a report asks many times. */
@Component
class Stories {

    private static final double TOLERANCE = 1e-8;

    private final Results results;
    private final Cache<UUID, Story> recent = Caffeine.newBuilder()
            .maximumSize(8)
            .expireAfterAccess(Duration.ofMinutes(10))
            .softValues()
            .build();

    Stories(Results results) {
        this.results = results;
    }

    Story of(UUID run, Caller caller) {
        return of(run, caller, results.paths(run, caller));
    }

    /** Only what the stored paths cannot tell is computed again. */
    Uncertainty uncertainty(UUID run, Caller caller) {
        Paths stored = results.paths(run, caller);
        return new Uncertainty(stored, () -> of(run, caller, stored));
    }

    /** Reading {@code stored} has shown that the caller may see the run. */
    private Story of(UUID run, Caller caller, Paths stored) {
        return recent.get(run, unused -> {
            Replay replay = results.replay(run, caller);
            var story = new Story(replay.model().structure(), replay.overrides(), replay.solution(), replay.spec());
            requireSame(stored.centre(), story.projection().series());
            return story;
        });
    }

    static void requireSame(Databank stored, Databank replayed) {
        for (Series series : stored.series()) {
            if (replayed.find(series.name())
                    .filter(again -> agree(series, again))
                    .isEmpty()) {
                throw ProblemException.conflict(
                        "This release does not reproduce the run's " + series.name() + ", so it cannot explain it",
                        "Submit the run's request again, and ask about the new run.");
            }
        }
    }

    private static boolean agree(Series stored, Series again) {
        return stored.length() == again.length()
                && IntStream.range(0, stored.length())
                        .allMatch(t -> Math.abs(stored.value(t) - again.value(t))
                                <= TOLERANCE * Math.max(1, Math.abs(stored.value(t))));
    }
}
