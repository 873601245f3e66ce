package io.obriy.scenario.report;

import io.obriy.scenario.report.document.Format;
import io.obriy.scenario.report.document.Report;
import io.obriy.scenario.round.Round;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The reports of published rounds. Each is made once, in all formats together, and kept. */
@Component
class PublishedReports {

    private final JdbcClient jdbc;

    PublishedReports(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** If two requests make it at once, both get the one that was stored first. */
    byte[] read(Round round, Format format, Supplier<Report> make) {
        return find(round, format).orElseGet(() -> {
            Report report = make.get();
            jdbc.sql("insert into published_report values (?, ?, ?, ?) on conflict do nothing")
                    .params(round.id(), Format.HTML.write(report), Format.PDF.write(report), Format.XLSX.write(report))
                    .update();
            return find(round, format).orElseThrow();
        });
    }

    private Optional<byte[]> find(Round round, Format format) {
        return jdbc.sql("select " + format + " from published_report where round_id = ?")
                .param(round.id())
                .query((row, number) -> row.getBytes(1))
                .optional();
    }
}
