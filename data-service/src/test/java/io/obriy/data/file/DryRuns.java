package io.obriy.data.file;

import static io.obriy.data.RunningService.API;
import static io.obriy.data.RunningService.freshName;
import static io.obriy.data.RunningService.upload;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.util.stream.Collectors;

/** Sends files over HTTP, always labelled as CSV, and stores nothing. */
final class DryRuns {

    private DryRuns() {}

    static Reply send(byte[] file, String options) {
        return upload(API, freshName(), "dryRun=true" + (options.isEmpty() ? "" : "&" + options), file);
    }

    static Databank read(String file) {
        return read(file, "");
    }

    static Databank read(String file, String options) {
        return send(file.getBytes(UTF_8), options).expect(200).databank();
    }

    static String refusal(String file) {
        return refusal(file.getBytes(UTF_8));
    }

    static String refusal(byte[] file) {
        return send(file, "").expect(422).faults().stream().map(Fault::describe).collect(Collectors.joining("\n"));
    }

    static double at(Databank databank, String name, String period) {
        return databank.get(name).at(Period.parse(period));
    }
}
