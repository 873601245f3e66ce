package io.obriy.benchmarks.likelihood;

import io.obriy.benchmarks.dynare.Octave;
import io.obriy.benchmarks.product.Product;
import io.obriy.benchmarks.table.Bench;
import io.obriy.benchmarks.table.Line;
import io.obriy.benchmarks.table.Row;
import io.obriy.engine.language.ModelReader;
import io.obriy.engine.likelihood.Evaluator;
import io.obriy.engine.likelihood.Likelihood;
import io.obriy.series.Period;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The UIP model's likelihood beside Dynare's: on Ukraine's data, on a sample with no gaps, and through the API. */
public final class LikelihoodRow implements Row {

    private static final Period TO = Uip.FROM.plus(Uip.PERIODS - 1);
    private static final int WARM_UP = 5000;
    private static final int DRAWS = 45_000;
    private static final double MUST = 50;
    private static final double AIM = 200;
    private static final double TOLERANCE = 1e-6;

    /** An estimation through the API, with its mode and the log likelihood that it reports there. */
    private record Estimation(double drawsPerSecond, JsonNode parameters, double logLikelihood) {}

    @Override
    public String name() {
        return "likelihood";
    }

    @Override
    public List<Line> measure(Bench bench) throws IOException, InterruptedException {
        String source = Uip.source(bench.root());
        Uip real;
        Estimation estimation;
        try (Product product = Product.start(bench)) {
            loadOutsideData(bench, product);
            JsonNode databank = product.data().get("/recipes/uip-fx/series?from=" + Uip.FROM + "&to=" + TO);
            real = new Uip(source, table(databank, ModelReader.read(source).observables()));
            product.forecast().put("/models/reference-uip", source);
            estimate(product, databank, WARM_UP);
            estimation = estimate(product, databank, DRAWS);
        }
        double[] mode = real.likelihood().names().stream()
                .mapToDouble(name ->
                        estimation.parameters().required(name).required("mode").asDouble())
                .toArray();
        Line onReal = compare(bench, "Ukraine's data", real, Stream.of(mode));
        bench.agree(
                "the API's log likelihood at its mode, and the engine's",
                real.likelihood().evaluator().evaluate(mode).logLikelihood(),
                estimation.logLikelihood(),
                TOLERANCE);
        return List.of(
                onReal,
                compare(bench, "a sample with no gaps", Uip.simulated(source, Uip.PERIODS), Stream.empty()),
                Line.rate(
                        "UIP estimation through the API, one chain",
                        "draws/s",
                        estimation.drawsPerSecond(),
                        onReal.reference(),
                        "Dynare's likelihood",
                        MUST,
                        AIM));
    }

    private static void loadOutsideData(Bench bench, Product product) throws IOException {
        Path folder = bench.shared().resolve("data/ukraine");
        if (!Files.isDirectory(folder)) {
            bench.note("The likelihood is that of the shipped sample, as there is no " + folder + ".");
            return;
        }
        for (String file : List.of("monthly.csv", "quarterly.csv")) {
            product.data().post("/datasets/ukraine/vintages", "text/csv", Files.readAllBytes(folder.resolve(file)));
        }
    }

    private static double[][] table(JsonNode databank, List<String> observables) {
        double[][] table = new double[Uip.PERIODS][observables.size()];
        Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.NaN));
        for (JsonNode series : databank.required("series")) {
            int column = observables.indexOf(series.required("name").asString());
            JsonNode values = series.required("values");
            for (int t = 0; column >= 0 && t < values.size(); t++) {
                int first = Period.parse(series.required("start").asString()).since(Uip.FROM);
                table[first + t][column] =
                        values.get(t).isNull() ? Double.NaN : values.get(t).asDouble();
            }
        }
        return table;
    }

    /** Timed from the request to the stored result, so the search for the mode and the summaries count too. */
    private static Estimation estimate(Product product, JsonNode databank, int draws) throws IOException {
        long begun = System.nanoTime();
        JsonNode result = product.run(Map.of(
                        "kind",
                        "estimation",
                        "model",
                        "reference-uip",
                        "data",
                        Map.of("series", databank.required("series")),
                        "from",
                        Uip.FROM.toString(),
                        "to",
                        TO.toString(),
                        "chains",
                        1,
                        "starts",
                        1,
                        "warmup",
                        WARM_UP,
                        "draws",
                        draws))
                .required("result");
        return new Estimation(
                (WARM_UP + draws) / ((System.nanoTime() - begun) / 1e9),
                result.required("parameters"),
                result.requiredAt("/mode/logLikelihood").asDouble());
    }

    private static Line compare(Bench bench, String sample, Uip uip, Stream<double[]> extraPoints)
            throws IOException, InterruptedException {
        Likelihood likelihood = uip.likelihood();
        double[][] points = Stream.concat(Arrays.stream(Uip.points(likelihood)), extraPoints)
                .toArray(double[][]::new);
        Path folder = bench.scratch("likelihood");
        uip.write(folder);
        Uip.write(folder.resolve("points.txt"), points);
        Map<String, double[]> dynare = Octave.run(folder, Octave.script(LikelihoodRow.class, "likelihood.m"));
        Evaluator evaluator = likelihood.evaluator();
        bench.agree(
                "the log likelihood of " + likelihood.observationCount() + " values at " + points.length + " points, "
                        + sample,
                Octave.reported(dynare, "likelihoods"),
                Arrays.stream(points)
                        .mapToDouble(point -> evaluator.evaluate(point).logLikelihood())
                        .toArray(),
                TOLERANCE);
        double seconds = bench.jmh(LikelihoodBenchmark.class, "evaluate", Map.of("folder", folder.toString()));
        double reference = Octave.reported(dynare, "seconds")[0];
        return Line.rate("UIP likelihood, " + sample, "1/s", 1 / seconds, 1 / reference, "Dynare", MUST, AIM);
    }
}
