package io.obriy.forecast.kind;

import io.obriy.forecast.backtest.Knowledge;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** An origin whose data may still be on their way: seasonal adjustment at each is too slow to hold a reply for. */
public record AwaitedOrigin(Knowledge knowledge, CompletableFuture<Origin> planned) {

    public Period period() {
        return knowledge.origin();
    }

    /** Waits for it, and throws whatever kept its data from being fetched. */
    public Origin await() {
        try {
            return planned.join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }

    /** What stands in its place until then, and for good if the data never come. */
    public Origin unfetched(String reason) {
        return Origin.refused(
                knowledge,
                List.of(Fault.of(
                        "The origin's data have not been fetched: " + reason,
                        "If the run has ended, submit its request again.")));
    }
}
