package io.obriy.standalone.demo;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The headline variables of a QPM forecast, beside the July 2026 forecast of the National Bank of Ukraine. */
final class ForecastTable {

    private static final String NBU_ROUND = "2026-07";

    private static final String HEAD = """
                       Inflation, % y/y   Policy   GDP growth, % y/y   Output   UAH per
            Quarter      Obriy      NBU  rate, %       Obriy     NBU   gap, %       USD
            """;
    private static final String ROW = "%-9s%9s%9s%9s%12s%8s%9s%10s\n";
    private static final String NOTES = """
            * The last quarter before the forecast: data where published, else the model's estimate.
            NBU: the National Bank of Ukraine's forecast of July 2026, made on earlier data.
            Its inflation is end-of-period; Obriy's compares quarterly means of prices.
            Obriy's y/y rates are percent changes: 100*(exp(x/100) - 1) of the model's pi4 and dy4.
            """;

    private ForecastTable() {}

    static String of(Databank forecast, Period start, int horizon) {
        Series inflation = forecast.get("pi4").map(ForecastTable::percentChange);
        Series growth = forecast.get("dy4").map(ForecastTable::percentChange);
        Series exchangeRate = forecast.get("s").map(log -> Math.exp(log / 100));
        Map<Period, Double> nbuInflation = nbu("cpi_yoy_eop");
        Map<Period, Double> nbuGrowth = nbu("real_gdp_yoy");

        var table = new StringBuilder(HEAD);
        for (int ahead = -1; ahead < horizon; ahead++) {
            Period quarter = start.plus(ahead);
            table.append(ROW.formatted(
                    quarter + (ahead < 0 ? "*" : ""),
                    cell(inflation.at(quarter)),
                    cell(nbuInflation.getOrDefault(quarter, Double.NaN)),
                    cell(forecast.get("i_pol").at(quarter)),
                    cell(growth.at(quarter)),
                    cell(nbuGrowth.getOrDefault(quarter, Double.NaN)),
                    cell(forecast.get("y_gap").at(quarter)),
                    cell(exchangeRate.at(quarter))));
        }
        return table + "\n" + NOTES;
    }

    static double percentChange(double logChange) {
        return 100 * Math.expm1(logChange / 100);
    }

    private static String cell(double value) {
        return Double.isNaN(value)
                ? ""
                : String.format(Locale.ROOT, "%.1f", value).replace("-0.0", "0.0");
    }

    private static Map<Period, Double> nbu(String indicator) {
        var text = new StringReader(new String(Bundled.read("sample/nbu_forecast.csv"), StandardCharsets.UTF_8));
        try (var rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(text)) {
            Map<Period, Double> values = new HashMap<>();
            for (CSVRecord row : rows) {
                if (row.get("round").equals(NBU_ROUND) && row.get("indicator").equals(indicator)) {
                    values.put(Period.parse(row.get("period")), Double.valueOf(row.get("value")));
                }
            }
            return values;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
