package io.obriy.scenario.tune;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.upstream.ForecastSpec;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Describes tunes with their flags. A tune can still be read when the data cannot. */
@Component
class TuneReplies {

    private final Overtaking overtaking;

    TuneReplies(Overtaking overtaking) {
        this.overtaking = overtaking;
    }

    List<TuneReply> describe(Caller caller, Ledger ledger, List<TuneHistory> tunes) {
        ForecastSpec round = ledger.state().forecast(List.of());
        List<TuneReply> replies = new ArrayList<>();
        String outage = null;
        for (TuneHistory tune : tunes) {
            List<String> warnings = new ArrayList<>();
            tune.origin().completions().stream()
                    .filter(completion -> completion.definition() == null)
                    .forEach(completion ->
                            warnings.add(completion.period() + " is the plain mean of its months. For a rate of"
                                    + " change on the month before, that is not the change of the quarter's average."));
            List<Overtaken> overtaken = tune.isLive() ? null : List.of();
            String failed = outage;
            if (tune.isLive() && outage == null) {
                try {
                    overtaken = overtaking.find(caller, round, tune.content(), tune.origin());
                } catch (ProblemException failure) {
                    failed = failure.problem().detail();
                    // A service that is down is waited for once in a request, not once for each tune.
                    outage = failure.problem().status() == HttpStatus.SERVICE_UNAVAILABLE.value() ? failed : null;
                }
            }
            if (overtaken == null) {
                warnings.add("It is not known whether published data have overtaken the tune: " + failed);
            }
            replies.add(TuneReply.of(ledger, tune, overtaken, warnings));
        }
        return replies;
    }
}
