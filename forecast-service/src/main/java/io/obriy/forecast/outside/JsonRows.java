package io.obriy.forecast.outside;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The rows of a JSON list, which may stand under {@code forecasts}, as it does when one is read back. */
final class JsonRows {

    private static final String SHAPE =
            "Send [{\"origin\": \"2026-Q2\", \"variable\": \"pi4\", \"period\": \"2026-Q3\", \"value\": 8.4}].";

    private JsonRows() {}

    static List<Row> read(String text, Faults faults) {
        JsonNode root;
        try {
            root = JsonMapper.shared()
                    .reader()
                    .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .readTree(text);
        } catch (JacksonException malformed) {
            throw new InvalidInputException(
                    Fault.of("The JSON cannot be read: " + malformed.getOriginalMessage(), SHAPE));
        }
        JsonNode list = root.isArray() ? root : root.path("forecasts");
        if (!list.isArray()) {
            throw new InvalidInputException(Fault.inField("forecasts", "There is no list of forecasts", SHAPE));
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < list.size(); i++) {
            rows.add(row(list.get(i), "forecasts[" + i + "].", faults));
        }
        return rows;
    }

    private static Row row(JsonNode item, String prefix, Faults faults) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        item.forEachEntry((field, value) -> {
            Optional<Column> column = Column.headed(field);
            String text = value.isString() ? Row.plain(value.asString()) : value.toString();
            if (column.isEmpty() || cells.put(column.get(), value.isNull() ? "" : text) != null) {
                faults.add(Fault.inField(prefix + field, "This field is unknown, or repeats another", Column.NEEDED));
            }
        });
        return new Row(cells, (column, cause, remedy) -> Fault.inField(prefix + column.heading(), cause, remedy));
    }
}
