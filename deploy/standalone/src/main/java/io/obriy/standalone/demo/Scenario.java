package io.obriy.standalone.demo;

import io.obriy.standalone.home.LaunchException;
import java.util.List;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** A scenario of a round that a command makes. */
public record Scenario(Client rounds, String round, String name) {

    public static Scenario baseline(Client rounds, String round) {
        return new Scenario(rounds, round, "baseline");
    }

    public String path() {
        return "/rounds/" + round + "/scenarios/" + name;
    }

    boolean hasRun() {
        return rounds.get(path()).hasNonNull("result");
    }

    /** Runs it unless it has a good and current result. Gives that result's warnings. */
    public List<String> bringUpToDate(Consumer<String> progress) {
        JsonNode result = rounds.get(path()).path("result");
        if (result.isObject() && !result.required("stale").asBoolean()) {
            JsonNode latest =
                    rounds.get(path() + "/runs/" + result.required("run").asString());
            if (latest.required("status").asString().equals("succeeded")) {
                return warningsOf(latest);
            }
        }
        progress.accept("Running the " + (name.equals("baseline") ? name : name + " scenario") + " of " + round);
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
