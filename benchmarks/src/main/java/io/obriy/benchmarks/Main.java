package io.obriy.benchmarks;

import io.obriy.benchmarks.bvar.ChainsRow;
import io.obriy.benchmarks.bvar.GridRow;
import io.obriy.benchmarks.bvar.SamplerRow;
import io.obriy.benchmarks.chains.CoresRow;
import io.obriy.benchmarks.chains.DrawsRow;
import io.obriy.benchmarks.likelihood.LikelihoodRow;
import io.obriy.benchmarks.likelihood.ScaleRow;
import io.obriy.benchmarks.solve.SolveRow;
import io.obriy.benchmarks.startup.StartupRow;
import io.obriy.benchmarks.table.Bench;
import io.obriy.benchmarks.table.Disagreement;
import io.obriy.benchmarks.table.Line;
import io.obriy.benchmarks.table.Row;
import io.obriy.benchmarks.table.Table;
import io.obriy.benchmarks.whatif.WhatIfRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Measures the rows that are named, or all of them, and prints the table. */
public final class Main {

    private static final List<Row> ROWS = List.of(
            new LikelihoodRow(),
            new SolveRow(),
            new ScaleRow(),
            new WhatIfRow(),
            new StartupRow(),
            new SamplerRow(),
            new GridRow(),
            new ChainsRow(),
            new CoresRow(),
            new DrawsRow());

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        List<String> known = ROWS.stream().map(Row::name).toList();
        List<String> wanted = arguments.length == 0 ? known : List.of(arguments);
        if (!known.containsAll(wanted)) {
            System.err.println("Usage: benchmarks/run [--no-build] [row...]. The rows are " + String.join(", ", known));
            System.exit(2);
        }
        System.exit(measure(wanted.stream().map(known::indexOf).map(ROWS::get).toList()) ? 0 : 1);
    }

    /** A row that fails does not keep the others from the table. */
    private static boolean measure(List<Row> rows) throws IOException {
        List<Line> lines = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        try (var bench = new Bench(Path.of(System.getProperty("obriy.root", ".")))) {
            for (Row row : rows) {
                System.err.println("Measuring " + row.name());
                try {
                    lines.addAll(row.measure(bench));
                } catch (Disagreement disagreement) {
                    failures.add(row.name() + ": " + disagreement.getMessage());
                } catch (Exception failure) {
                    failures.add(row.name() + " could not be measured: " + failure);
                }
            }
            System.out.println(Table.of(lines));
            bench.notes().forEach(System.out::println);
        }
        failures.forEach(failure -> System.err.println("FAILED " + failure));
        return failures.isEmpty();
    }
}
