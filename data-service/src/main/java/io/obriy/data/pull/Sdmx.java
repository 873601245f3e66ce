package io.obriy.data.pull;

import io.obriy.data.table.ReadingOptions;
import io.obriy.series.Period;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;

/** The SDMX REST API, asked for SDMX-CSV. A query that begins with {@code dataflow/} is in the form of SDMX 3.0. */
final class Sdmx implements Protocol {

    @Override
    public Pulled pull(Source source, Question question, Fetcher fetcher) {
        boolean third = question.query().startsWith("dataflow/");
        Map<String, String> parameters = new HashMap<>(question.parameters());
        Period from = question.from();
        Period to = question.to();
        if (from != null) {
            parameters.put(third ? "c[TIME_PERIOD]" : "startPeriod", (third ? "ge:" : "") + from);
        }
        if (to != null && third) {
            parameters.merge("c[TIME_PERIOD]", "le:" + to, (lower, upper) -> lower + "+" + upper);
        } else if (to != null) {
            parameters.put("endPeriod", to.toString());
        }
        URI address = source.address("data/" + question.query(), parameters);
        String accepted = "application/vnd.sdmx.data+csv;version=" + (third ? "2.0.0" : "1.0.0") + ", text/csv;q=0.9";
        return Protocol.readAsFile(source, address, fetcher.get(source, address, accepted), ReadingOptions.NONE);
    }
}
