package io.obriy.forecast.kind;

import io.obriy.forecast.data.DataRequest;
import io.obriy.series.tune.Tune;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The data and judgment on which a request conditions its model. */
interface Conditions {

    @Nullable
    DataRequest data();

    List<Tune> tunes();

    /** Whether the model's standing judgments apply. */
    Boolean judgments();

    /** The names of standing judgments to leave out. */
    List<String> withoutJudgments();
}
