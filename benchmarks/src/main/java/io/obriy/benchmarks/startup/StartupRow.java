package io.obriy.benchmarks.startup;

import io.obriy.benchmarks.product.Product;
import io.obriy.benchmarks.table.Bench;
import io.obriy.benchmarks.table.Line;
import io.obriy.benchmarks.table.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Starts {@code ./obriy serve} twice in one home, and times the second start. The first also builds, if it must. */
public final class StartupRow implements Row {

    @Override
    public String name() {
        return "startup";
    }

    @Override
    public List<Line> measure(Bench bench) throws IOException, InterruptedException {
        Path folder = bench.scratch("startup");
        double first = secondsToReady(bench, folder);
        double second = secondsToReady(bench, folder);
        return List.of(
                Line.limit("`./obriy serve` to ready, second start", "s", second, 25, 10),
                Line.figure("the first in a home, with any build and archive of classes", "s", first));
    }

    private static double secondsToReady(Bench bench, Path folder) throws IOException, InterruptedException {
        try (Product product = Product.launch(bench, folder)) {
            return product.secondsToReady();
        }
    }
}
