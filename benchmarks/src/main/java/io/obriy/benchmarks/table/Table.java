package io.obriy.benchmarks.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes lines as a Markdown table whose columns align in a terminal. */
public final class Table {

    private static final List<String> HEADINGS =
            List.of("work", "unit", "Obriy", "reference", "ratio", "must", "aim", "verdict");

    private Table() {}

    public static String of(List<Line> lines) {
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS, Collections.nCopies(HEADINGS.size(), "---")));
        lines.forEach(line -> rows.add(cells(line)));
        int[] widths = new int[HEADINGS.size()];
        for (List<String> row : rows) {
            for (int j = 0; j < widths.length; j++) {
                widths[j] = Math.max(widths[j], row.get(j).length());
            }
        }
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(j ->
                                row.get(j) + " ".repeat(widths[j] - row.get(j).length()))
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining());
    }

    private static List<String> cells(Line line) {
        boolean compared = !Double.isNaN(line.reference());
        Target target = line.target();
        String times = target.isRatio() ? "x" : "";
        return List.of(
                line.work(),
                line.unit(),
                number(line.obriy(), ""),
                number(line.reference(), " " + line.against()),
                compared ? number(line.achieved(), "x") : "",
                number(target.must(), times),
                number(target.aim(), times),
                target.verdict(line.achieved()));
    }

    /** To three digits, which is more than a shared machine repeats. */
    private static String number(double value, String suffix) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString() + suffix;
    }
}
