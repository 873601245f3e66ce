package io.obriy.benchmarks.chains;

import io.obriy.benchmarks.product.Product;
import io.obriy.benchmarks.table.Bench;
import io.obriy.benchmarks.table.Line;
import io.obriy.benchmarks.table.Row;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Estimations of 20,000 and 200,000 draws through the API, with all three services in one heap of 1 GB. */
public final class DrawsRow implements Row {

    private static final Pattern HEAP_AFTER = Pattern.compile("Pause Full.*->(\\d+)M");
    private static final Map<String, Object> BVAR = Map.of("model", "bvar-ma-tot");
    private static final Map<String, Object> UIP = Map.of("model", "uip-fx", "from", "2015-Q1", "to", "2020-Q1");

    @Override
    public String name() {
        return "draws";
    }

    @Override
    public List<Line> measure(Bench bench) throws IOException, InterruptedException {
        Path logs = bench.scratch("heap");
        List<Line> lines = new ArrayList<>();
        try (Product product = Product.start(bench, "-Xmx1g", "-Xlog:gc:file=" + logs.resolve("%p.log"))) {
            // The command that makes the token writes a log too.
            Path log = logs.resolve(product.process().pid() + ".log");
            for (Map<String, Object> model : List.of(BVAR, UIP)) {
                product.run(estimation(model, 20_000));
                for (int draws : List.of(20_000, 200_000)) {
                    String work = model.get("model") + ", " + draws + " draws";
                    collectGarbage(product);
                    int logged = Files.readString(log).length();
                    long start = System.nanoTime();
                    JsonNode run = product.run(estimation(model, draws));
                    lines.add(Line.figure(work, "s", (System.nanoTime() - start) / 1e9));
                    use(product, run.required("id").asString());
                    collectGarbage(product);
                    lines.add(Line.figure(
                            work + ", heap",
                            "MB",
                            mostHeap(Files.readString(log).substring(logged))));
                }
            }
        }
        return lines;
    }

    /** The draws are those of two chains together. */
    private static Map<String, Object> estimation(Map<String, Object> model, int draws) {
        Map<String, Object> request = new HashMap<>(model);
        request.putAll(Map.of("kind", "estimation", "chains", 2, "draws", draws / 2));
        return request;
    }

    /** What is done with a posterior must fit too. */
    private static void use(Product product, String estimation) throws IOException {
        product.forecast().get("/runs/" + estimation + "/draws?thin=100");
        product.run(Map.of("kind", "forecast", "posterior", estimation, "horizon", 8));
    }

    private static void collectGarbage(Product product) throws IOException, InterruptedException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        new ProcessBuilder(jcmd, Long.toString(product.process().pid()), "GC.run")
                .redirectOutput(Redirect.DISCARD)
                .start()
                .waitFor();
    }

    /** The most that a full collection found alive. A run that needs none shows only what it leaves behind. */
    private static double mostHeap(String log) {
        return HEAP_AFTER
                .matcher(log)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .max()
                .orElse(Double.NaN);
    }
}
