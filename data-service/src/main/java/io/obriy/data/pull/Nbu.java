package io.obriy.data.pull;

import io.obriy.data.table.ReadingOptions;
import io.obriy.series.Period;
import java.net.URI;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;

/** The National Bank of Ukraine's open data: the statistical directories, and exchange rates over a range of days. */
final class Nbu implements Protocol {

    private static final String RATES = "exchange_site";

    @Override
    public Pulled pull(Source source, Question question, Fetcher fetcher) {
        Map<String, String> parameters = new HashMap<>(question.parameters());
        parameters.put("json", "");
        Period from = question.from();
        Period to = question.to();
        if (from != null) {
            parameters.put("start", DateTimeFormatter.BASIC_ISO_DATE.format(from.firstDay()));
            // The service takes a range only with both ends. Tomorrow's rate is published today.
            parameters.putIfAbsent(
                    "end",
                    DateTimeFormatter.BASIC_ISO_DATE.format(
                            LocalDate.now(ZoneOffset.UTC).plusDays(1)));
        }
        if (to != null) {
            // Statistics are dated by the day after their period. What lies past the bound is cut off later.
            parameters.put(
                    "end", DateTimeFormatter.BASIC_ISO_DATE.format(to.lastDay().plusDays(1)));
        }
        String directory = question.query().equals(RATES) ? "NBU_Exchange/" : "NBUStatService/v1/statdirectory/";
        URI address = source.address(directory + question.query(), parameters);
        return Protocol.readAsFile(
                source, address, fetcher.get(source, address, "application/json"), ReadingOptions.NONE);
    }
}
