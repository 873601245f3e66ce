package io.obriy.standalone.demo;

import io.obriy.standalone.home.LaunchException;
import java.util.List;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** The scenario {@code baseline} of one of the demo's rounds. */
record Baseline(Client rounds, String round) {

    String path() {
        return "/rounds/" + round + "/scenarios/baseline";
    }

    boolean hasRun() {
        return rounds.get(path()).hasNonNull("result");
    }

    /** Runs it unless it has a good and current result. Gives that result's warnings. */
    List<String> bringUpToDate(Consumer<String> progress) {
        JsonNode result = rounds.get(path()).path("result");
        if (result.isObject() && !result.required("stale").asBoolean()) {
            JsonNode latest =
                    rounds.get(path() + "/runs/" + result.required("run").asString());
            if (latest.required("status").asString().equals("succeeded")) {
                return warningsOf(latest);
            }
        }
        progress.accept("Running the baseline of " + round);
        String failed = "The forecast of " + round + " failed";
        return warningsOf(succeeded(failed, rounds.postAndWait(failed, path() + "/runs")));
    }

    static JsonNode succeeded(String ifNot, JsonNode run) {
        String status = run.required("status").asString();
        if (!status.equals("succeeded")) {
            throw new LaunchException(ifNot + ": "
                    + (run.hasNonNull("error") ? Client.describe(run.required("error")) : "it is " + status + "."));
        }
        return run;
    }

    private static List<String> warningsOf(JsonNode run) {
        return run.path("warnings").valueStream().map(JsonNode::asString).toList();
    }
}
