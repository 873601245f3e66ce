package io.obriy.kit.web;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.format.CsvWriter;
import io.obriy.series.format.DatabankJson;
import io.obriy.series.format.LongCsvWriter;
import io.obriy.series.format.SdmxCsvWriter;
import io.obriy.series.format.SeriesJson;
import io.obriy.series.format.XlsxWriter;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.json.JsonMapper;

/**
 * Which part of a databank a request asks for, and in which format.
 *
 * @param names empty for all series
 */
public record DatabankQuery(
        List<String> names, @Nullable Period from, @Nullable Period to, Format format) {

    /** The forms in which a databank is served. */
    public enum Format {
        JSON("application/json"),
        CSV("text/csv"),
        CSV_LONG("text/csv"),
        XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
        SDMX_CSV("application/vnd.sdmx.data+csv");

        private final String mediaType;

        Format(String mediaType) {
            this.mediaType = mediaType;
        }

        public String mediaType() {
            return mediaType;
        }

        static List<String> names() {
            return Arrays.stream(values()).map(Format::toString).toList();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static DatabankQuery read(HttpServletRequest request) {
        Faults faults = new Faults();
        Period from = period(request, "from", faults);
        Period to = period(request, "to", faults);
        if (from != null && to != null && from.firstDay().isAfter(to.lastDay())) {
            faults.add(Fault.inField("from", from + " is after " + to, "Swap from and to."));
        }
        Format format = format(request, faults);
        faults.throwIfAny();
        List<String> names = Arrays.stream(
                        Objects.requireNonNullElse(request.getParameterValues("names"), new String[0]))
                .flatMap(list -> Arrays.stream(list.split(",", -1)))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return new DatabankQuery(names, from, to, format);
    }

    private static @Nullable Period period(HttpServletRequest request, String name, Faults faults) {
        String text = request.getParameter(name);
        try {
            return text == null || text.isBlank() ? null : Period.parse(text);
        } catch (InvalidInputException invalid) {
            invalid.faults().forEach(fault -> faults.add(fault.under(name)));
            return null;
        }
    }

    private static Format format(HttpServletRequest request, Faults faults) {
        String named = Objects.requireNonNullElse(request.getParameter("format"), "");
        String accepted = Objects.requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "");
        for (Format format : Format.values()) {
            if (named.isEmpty() ? accepted.startsWith(format.mediaType) : named.equalsIgnoreCase(format.toString())) {
                return format;
            }
        }
        if (!named.isEmpty()) {
            faults.add(Fault.inField(
                    "format", "There is no format '" + named + "'", Names.suggest(named, Format.names())));
        }
        return Format.JSON;
    }

    /** For a route that has chosen by the names itself, and replies with series derived from those. */
    public DatabankQuery withoutNames() {
        return new DatabankQuery(List.of(), from, to, format);
    }

    /** This query as parameters, to pass on to the service that holds the databank. */
    public Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        if (!names.isEmpty()) {
            parameters.put("names", String.join(",", names));
        }
        if (from != null) {
            parameters.put("from", from.toString());
        }
        if (to != null) {
            parameters.put("to", to.toString());
        }
        parameters.put("format", format.toString());
        return parameters;
    }

    public ResponseEntity<Object> reply(String fileStem, Databank databank) {
        return reply(fileStem, databank, DatabankJson::new);
    }

    /** The part asked for; as JSON it is whatever {@code envelope} puts around the series. */
    public ResponseEntity<Object> reply(
            String fileStem, Databank databank, Function<List<SeriesJson>, Object> envelope) {
        Databank part = select(databank).between(from, to);
        return switch (format) {
            case JSON ->
                ResponseEntity.ok()
                        .contentType(MediaType.APPLICATION_JSON)
                        .body(envelope.apply(SeriesJson.listOf(part)));
            case CSV -> file(fileStem, format.mediaType + ";charset=UTF-8").body(CsvWriter.write(part));
            case CSV_LONG -> file(fileStem, format.mediaType + ";charset=UTF-8").body(LongCsvWriter.write(part));
            case SDMX_CSV ->
                file(fileStem, format.mediaType + ";version=2.0.0;charset=UTF-8")
                        .body(SdmxCsvWriter.write(part));
            // A workbook holds the time of its writing, so its tag comes from the content.
            case XLSX ->
                file(fileStem, format.mediaType)
                        .eTag("W/\"" + Digest.sha256(JsonMapper.shared().writeValueAsBytes(DatabankJson.of(part)))
                                + "\"")
                        .body(XlsxWriter.write(part));
        };
    }

    private Databank select(Databank databank) {
        try {
            return names.isEmpty() ? databank : databank.select(names);
        } catch (InvalidInputException unknown) {
            throw new InvalidInputException(
                    unknown.faults().stream().map(fault -> fault.under("names")).toList());
        }
    }

    private ResponseEntity.BodyBuilder file(String stem, String mediaType) {
        ContentDisposition attachment = ContentDisposition.attachment()
                .filename(stem + "." + (format == Format.XLSX ? format : Format.CSV), StandardCharsets.UTF_8)
                .build();
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(mediaType))
                .header(HttpHeaders.CONTENT_DISPOSITION, attachment.toString());
    }
}
