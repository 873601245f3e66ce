package io.obriy.data.file;

import io.obriy.data.file.Observations.Place;
import io.obriy.data.table.ReadingOptions;
import io.obriy.data.table.Sheet;
import io.obriy.series.Frequency;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.CsvWriter;
import io.obriy.series.format.SdmxCsvWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads SDMX-CSV 1.0 and 2.0. A series is named by its whole key, even where a dimension does not vary: a later file
 * with fewer or other series must call it the same, and must not call another one so.
 */
final class SdmxTable {

    private static final Pattern OTHER_FREQUENCY = Pattern.compile("\\d{4}-?(?:[SHBT][1-3]|W\\d\\d?)");
    private static final Pattern DECORATION = Pattern.compile("-A1$|[T ]00:00(?::00(?:\\.0+)?)?Z?$|: .*");
    private static final Map<String, String> MULTIPLES =
            Map.of("3", "thousands", "6", "millions", "9", "billions", "12", "trillions");

    private final Sheet sheet;
    private final SdmxColumns columns;
    private final Observations observations;
    private final Figures figures;
    private final List<Integer> dimensions;
    private final List<Integer> naming;
    private final int flowColumn;
    private final int actionColumn;
    private final int frequencyColumn;
    private final int periodColumn;
    private final int valueColumn;
    private final int multiplierColumn;
    private final int scaleColumn;
    private final boolean severalFlows;
    private final Map<String, String> multipliers = new HashMap<>();
    private final Map<String, Optional<Period>> periods = new HashMap<>();

    private SdmxTable(Sheet sheet, SdmxColumns columns, ReadingOptions options) {
        this.sheet = sheet;
        this.columns = columns;
        observations = new Observations(options, "List the columns that tell the series apart in keys=.");
        flowColumn = columns.find("STRUCTURE_ID", "DATAFLOW");
        actionColumn = columns.find("ACTION");
        frequencyColumn = columns.find("FREQ", "FREQUENCY");
        periodColumn = columns.find("TIME_PERIOD");
        valueColumn = columns.find("OBS_VALUE");
        multiplierColumn = columns.find("UNIT_MULT");
        scaleColumn = columns.find("SCALE");
        dimensions = columns.dimensions();
        int key = columns.find("KEY", "SERIES_KEY", "SERIES_CODE");
        if (!options.keys().isEmpty()) {
            naming = columns.named(options.keys());
        } else if (key < 0 && columns.isShuffled()) {
            throw new InvalidInputException(sheet.fault(
                    columns.headerRow(),
                    valueColumn,
                    "the columns are not in the order of SDMX-CSV, so the dimensions cannot be told from the attributes",
                    "List the columns that name a series in keys=."));
        } else {
            naming = key >= 0 ? List.of(key) : dimensions;
        }
        figures =
                new Figures(options, rows(sheet, columns).mapToObj(row -> sheet.text(row, columns.find("OBS_VALUE"))));
        int flows = flowColumn;
        severalFlows = rows(sheet, columns)
                        .filter(row ->
                                !sheet.text(row, columns.find("TIME_PERIOD")).isEmpty())
                        .mapToObj(row -> flowName(sheet.text(row, flows)))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    /** Empty if the sheet is not SDMX-CSV, or the options ask to read it as a plain table. */
    static Optional<DataFile> read(Sheet sheet, ReadingOptions options) {
        return options.layout() != null || options.range() != null
                ? Optional.empty()
                : SdmxColumns.of(sheet).map(columns -> new SdmxTable(sheet, columns, options).contents());
    }

    private static IntStream rows(Sheet sheet, SdmxColumns columns) {
        return IntStream.range(columns.headerRow() + 1, sheet.rows());
    }

    /** CPI, of IMF.STA:CPI(5.0.0). */
    private static String flowName(String flow) {
        int version = flow.indexOf('(');
        String versionless = version < 0 ? flow : flow.substring(0, version);
        return versionless.substring(versionless.indexOf(':') + 1);
    }

    private DataFile contents() {
        rows(sheet, columns).forEach(this::readRow);
        int last = sheet.rows() - 1;
        if (sheet.name().isEmpty() && sheet.width(last) > 1 && sheet.width(last) < sheet.width(last - 1)) {
            observations.report(
                    sheet.fault(last, sheet.width(last) - 1, "the last row is cut short", "Download the file again."));
        }
        return observations.contents();
    }

    private void readRow(int row) {
        Place place = (cause, remedy) -> sheet.fault(row, valueColumn, cause, remedy);
        if (IntStream.range(columns.width(), sheet.width(row))
                .anyMatch(column -> !sheet.text(row, column).isEmpty())) {
            observations.report(
                    place.fault("the row has more cells than the header", "Quote each cell that holds the delimiter."));
        } else if (columns.code(row, actionColumn).toUpperCase(Locale.ROOT).startsWith("D")) {
            readDeletion(row, place);
        } else if (!sheet.text(row, valueColumn).isEmpty()) {
            readValue(row, place);
        }
    }

    private void readValue(int row, Place place) {
        String cell = sheet.text(row, valueColumn);
        if (cell.equals(sheet.text(columns.headerRow(), valueColumn))) {
            return; // The header of another reply, appended to the first.
        }
        OptionalDouble value = figures.read(cell);
        if (value.isEmpty()) {
            observations.report(place.fault(Entry.quote(cell) + " is not surely a number", Figures.REMEDY));
        } else if (!Double.isNaN(value.getAsDouble())) {
            period(row).ifPresent(period -> {
                String name = name(row);
                checkMultiplier(row, name);
                observations.add(name, period, value.getAsDouble(), () -> metadata(row), place);
            });
        }
    }

    private void readDeletion(int row, Place place) {
        boolean ofAttributesOnly = sheet.text(row, valueColumn).isEmpty()
                && IntStream.range(valueColumn + 1, sheet.width(row))
                        .mapToObj(column -> sheet.text(row, column))
                        .anyMatch(cell -> cell.equals("-") || cell.equals("*") || cell.equals("#N/A"));
        if (ofAttributesOnly) {
            return;
        }
        if (isWildcard(row, periodColumn) || naming.stream().anyMatch(column -> isWildcard(row, column))) {
            observations.report(sheet.fault(
                    row,
                    actionColumn,
                    "the deletion does not name one series and one period",
                    "Delete each value in a row of its own, or send the whole dataset with replace=true."));
        } else {
            period(row).ifPresent(period -> observations.withdraw(name(row), period, () -> Metadata.NONE, place));
        }
    }

    private boolean isWildcard(int row, int column) {
        return sheet.text(row, column).matches("[~*]?");
    }

    private Optional<Period> period(int row) {
        String text = sheet.text(row, periodColumn);
        Optional<Period> period = periods.computeIfAbsent(
                text, cell -> Period.tryParse(DECORATION.matcher(cell).replaceFirst("")));
        if (period.isEmpty()) {
            if (OTHER_FREQUENCY.matcher(text).matches()) {
                observations.warn("Weeks, half-years and thirds of a year are not read, and their rows are left out");
            } else {
                observations.report(sheet.fault(
                        row,
                        periodColumn,
                        Entry.quote(text) + " is not a period",
                        "Write it as 2019, 2019-Q3, 2019-07 or 2019-07-31."));
            }
            return period;
        }
        Frequency stated = frequency(sheet.text(row, frequencyColumn));
        Frequency written = period.get().frequency();
        if (stated == null || stated == written) {
            return period;
        }
        if (written == Frequency.DAILY) {
            return Optional.of(period.get().firstIn(stated));
        }
        observations.report(sheet.fault(
                row, periodColumn, text + " is " + written + ", and the row says " + stated, "Correct one of them."));
        return Optional.empty();
    }

    /** Codes and English labels begin with the same letter. */
    static @Nullable Frequency frequency(String code) {
        return switch (code.isEmpty() ? ' ' : Character.toUpperCase(code.charAt(0))) {
            case 'A', 'Y' -> Frequency.ANNUAL;
            case 'Q' -> Frequency.QUARTERLY;
            case 'M' -> Frequency.MONTHLY;
            case 'D' -> Frequency.DAILY;
            default -> null;
        };
    }

    private boolean isOwn(int row) {
        return sheet.text(row, flowColumn).equals(SdmxCsvWriter.DATAFLOW);
    }

    private String name(int row) {
        if (isOwn(row)) {
            return own(row, "SERIES");
        }
        // A comma would split the name in names=.
        String key = naming.stream()
                .map(column -> columns.code(row, column).replace(",", ""))
                .collect(Collectors.joining("."));
        String flow = flowName(sheet.text(row, flowColumn));
        if (naming.isEmpty()) {
            return flow.isEmpty() ? "OBS_VALUE" : flow;
        }
        return severalFlows ? flow + "." + key : key;
    }

    private void checkMultiplier(int row, String name) {
        String power = columns.code(row, multiplierColumn);
        String earlier = power.isEmpty() ? null : multipliers.put(name, power);
        if (earlier != null && !earlier.equals(power)) {
            observations.report(sheet.fault(
                    row,
                    multiplierColumn,
                    "the unit multiplier of '" + name + "' changes from " + earlier + " to " + power,
                    "Send each series in one unit, or add UNIT_MULT to keys=."));
        }
        // The IMF's SCALE only says how to display values that are already in units.
        String scale = columns.code(row, scaleColumn);
        if (!scale.isEmpty()
                && !scale.equals("0")
                && !sheet.text(row, flowColumn).startsWith("IMF")) {
            observations.warn("Values with a SCALE of " + scale + " are read as they are written");
        }
    }

    private String own(int row, String component) {
        return CsvWriter.original(sheet.text(row, columns.find(component)));
    }

    private Metadata metadata(int row) {
        if (isOwn(row)) {
            return Observations.metadata(
                    own(row, "TITLE"), own(row, "UNIT_MEASURE"), own(row, "SOURCE"), own(row, "ADJUSTMENT"));
        }
        String title = sheet.text(row, columns.find("TITLE", "TITLE_TS", "SERIES_NAME", "TITLE_COMPL"));
        String labels = dimensions.stream()
                .map(column -> columns.label(row, column))
                .filter(label -> !label.isEmpty())
                .collect(Collectors.joining(", "));
        return Observations.metadata(
                title.isEmpty() ? labels : title,
                unit(row),
                sheet.text(row, flowColumn),
                columns.label(row, columns.find("ADJUSTMENT", "SEASONAL_ADJUST", "S_ADJ", "S_ADJUSTMENT")));
    }

    private String unit(int row) {
        String unit = columns.label(row, columns.find("UNIT_MEASURE", "UNIT", "UNITS_OF_MEASURE"));
        String power = columns.code(row, multiplierColumn);
        if (power.isEmpty() || power.equals("0")) {
            return unit;
        }
        String multiple = MULTIPLES.getOrDefault(power, power.matches("-?\\d+") ? "× 10^" + power : power);
        return unit.isEmpty() ? multiple : unit + ", " + multiple;
    }
}
