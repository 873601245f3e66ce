package io.obriy.forecast.qpm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.obriy.engine.condition.Observable;
import io.obriy.engine.condition.Projection;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Model;
import io.obriy.engine.response.ImpulseResponses;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.solve.Solver;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The bundled QPM on the engine alone, with the sample as its recipe gives it, rounded to three decimals. */
final class Qpm {

    static final Model MODEL = ModelReader.read(resource("/models/qpm/qpm.mod"));
    static final Solution SOLUTION = Solver.solve(MODEL, Map.of());
    static final List<Tune> JUDGMENTS = judgments();
    static final Period FROM = Period.quarter(2005, 1);
    static final Period START = Period.quarter(2026, 4);

    private static final Databank OBSERVED = observed();

    private Qpm() {}

    /** Each variable's response over 40 quarters, impact first. */
    static Map<String, List<Double>> responses(String shock, double size) {
        return ImpulseResponses.of(SOLUTION, Map.of(shock, size), 40).responses();
    }

    static Databank project(Period start, int horizon, List<Tune> tunes) {
        return Projection.of(SOLUTION, spec(start, horizon, tunes)).series();
    }

    static ProjectionSpec spec(Period start, int horizon, List<Tune> tunes) {
        List<Observable> observables = MODEL.observables().stream()
                .map(name -> new Observable(name, 0))
                .toList();
        return new ProjectionSpec(FROM, start, horizon, OBSERVED, observables, MODEL.pairedShocks(), tunes);
    }

    /** A test file's numbers by row and column, NaN where a cell is empty. */
    static Map<String, Map<String, Double>> table(String file) {
        List<String[]> lines = resource("/qpm/" + file)
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        String[] header = lines.get(0);
        Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
        for (String[] cells : lines.subList(1, lines.size())) {
            Map<String, Double> row = new LinkedHashMap<>();
            for (int column = 1; column < header.length; column++) {
                row.put(header[column], cells[column].isEmpty() ? Double.NaN : Double.parseDouble(cells[column]));
            }
            rows.put(cells[0], row);
        }
        return rows;
    }

    private static Databank observed() {
        Map<String, Map<String, Double>> rows = table("observed.csv");
        return Databank.of(rows.get(FROM.toString()).keySet().stream()
                .map(name -> Series.of(
                        name,
                        FROM,
                        rows.values().stream().mapToDouble(row -> row.get(name)).toArray()))
                .toList());
    }

    private static List<Tune> judgments() {
        JsonMapper json = JsonMapper.shared();
        Object settings = new Yaml().load(resource("/models/qpm/model.yaml"));
        JsonNode tree = json.valueToTree(settings);
        return tree.get("judgments")
                .valueStream()
                .map(judgment -> json.treeToValue(judgment.get("tune"), Tune.class))
                .toList();
    }

    private static String resource(String path) {
        try (InputStream stream = Qpm.class.getResourceAsStream(path)) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
