package io.obriy.forecast.story;

import io.obriy.engine.story.Breakdown;
import io.obriy.engine.story.ShockDecomposition;
import io.obriy.engine.story.Story;
import io.obriy.kit.security.Caller;
import io.obriy.series.Period;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The story of a run, for other packages. */
@Component
public class Explanations {

    private final Stories stories;

    Explanations(Stories stories) {
        this.stories = stories;
    }

    /** As the decomposition's route gives it; {@code groups} is that route's parameter. */
    public Breakdown decomposition(UUID run, Caller caller, String variable, @Nullable String groups, Period since) {
        Story story = stories.of(run, caller);
        return ShockDecomposition.of(story, List.of(variable), Groupings.read(story.model(), groups), since)
                .get(0);
    }
}
