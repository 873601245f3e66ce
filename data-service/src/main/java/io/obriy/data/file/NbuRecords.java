package io.obriy.data.file;

import io.obriy.data.table.Numerals;
import io.obriy.data.table.ReadingOptions;
import io.obriy.series.Frequency;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the exchange rates and the statistical series of the National Bank of Ukraine's open-data API. */
final class NbuRecords {

    private static final String SOURCE = "National Bank of Ukraine";
    private static final Set<String> NOT_DIMENSIONS =
            Set.of("dt", "txt", "txten", "id_api", "level", "leveli", "parent", "freq", "value");
    private static final Pattern DAY_FIRST = Pattern.compile("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})$");
    private static final Pattern COMPACT = Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)$");
    private static final Pattern DATING_CHECKED = Pattern.compile("prices_|RES_");
    private static final double NOT_YET_PUBLISHED = -99;

    private final Observations observations;
    private final ReadingOptions options;

    private NbuRecords(ReadingOptions options) {
        this.options = options;
        observations = new Observations(options, "Keep one record for each series and date.");
    }

    static boolean recognises(Entry entry) {
        return isStatistic(entry)
                || (entry.has("exchangedate") && (entry.has("rate") || entry.has("rate_per_unit")))
                || (entry.has("StartDate") && entry.has("CurrencyCodeL") && entry.has("Amount"));
    }

    private static boolean isStatistic(Entry entry) {
        return entry.has("id_api") && entry.has("dt");
    }

    static DataFile read(Entries.Source source, ReadingOptions options) {
        var reader = new NbuRecords(options);
        source.forEach(entry -> {
            if (isStatistic(entry)) {
                reader.readStatistic(entry);
            } else {
                reader.readRate(entry);
            }
        });
        return reader.observations.contents();
    }

    private void readRate(Entry entry) {
        String currency = entry.get("cc", "CurrencyCodeL", "r030", "CurrencyCode");
        double amount = number(entry, entry.get("rate", "Amount", "rate_per_unit"));
        boolean perUnit = entry.get("rate", "Amount").isEmpty() || !entry.has("units");
        double units = perUnit ? 1 : number(entry, entry.get("units"));
        Optional<LocalDate> day = day(entry, entry.get("exchangedate", "StartDate"));
        if (Double.isNaN(amount)) {
            observations.warn("Records of '" + currency + "' with no rate are left out");
        } else if (Double.isNaN(units) || units < 1) {
            observations.report(entry.fault("the number of units is missing or below 1", "Give 1, 10, 100 or 1000."));
        } else if (day.isPresent()) {
            // In decimal, so that 2.5228 for 10 is the very number that another reply gives as 0.25228.
            double rate = BigDecimal.valueOf(amount)
                    .divide(BigDecimal.valueOf(units), MathContext.DECIMAL128)
                    .doubleValue();
            addRate(entry, currency, currency, day.get(), rate);
            if (units != 1 && !entry.has("rate_per_unit")) {
                // The file has no figure for one unit, so the published one is kept beside ours.
                String lot = Long.toString((long) units);
                addRate(entry, currency + "_per_" + lot, lot + " " + currency, day.get(), amount);
            }
        }
    }

    private void addRate(Entry entry, String name, String lot, LocalDate day, double rate) {
        observations.add(
                name,
                Period.day(day),
                rate,
                () -> Observations.metadata(entry.get("enname", "txt"), "UAH per " + lot, SOURCE, ""),
                entry);
    }

    private void readStatistic(Entry entry) {
        double value = number(entry, entry.get("value"));
        Optional<LocalDate> day = day(entry, entry.get("dt"));
        Frequency frequency = SdmxTable.frequency(entry.get("freq"));
        if (frequency == null && entry.get("freq").isEmpty()) {
            frequency = options.frequency();
        }
        if (frequency == null) {
            observations.report(entry.fault(
                    "freq is " + Entry.quote(entry.get("freq")) + ", not D, M, Q or Y",
                    "Correct it. Where it is empty, frequency= stands in for it."));
        } else if (value == NOT_YET_PUBLISHED && entry.get("id_api").startsWith("prices_")) {
            observations.warn("A price change of -99 marks a figure that is not yet published, and is left out");
        } else if (day.isPresent()) {
            observations.add(name(entry), period(entry, day.get(), frequency), value, () -> describe(entry), entry);
        }
    }

    /** The API dates a month, a quarter or a year by the day after it: inflation in 2024 has dt=20250101. */
    private Period period(Entry entry, LocalDate day, Frequency frequency) {
        if (frequency == Frequency.DAILY) {
            return Period.day(day);
        }
        observations.warn("The NBU dates a period by the day after its end, so dt=20250101 is read as 2024-12,"
                + " 2024-Q4 or 2024");
        if (!DATING_CHECKED.matcher(entry.get("id_api")).lookingAt()) {
            observations.warn("That dating is known to hold for prices and reserves, and is assumed for these series:"
                    + " compare a figure with the NBU's tables");
        }
        return Period.containing(day.minusDays(1), frequency);
    }

    /** In the order of the fields' names, which is the same in JSON and in XML. */
    private static String name(Entry entry) {
        var dimensions = new TreeMap<String, String>();
        entry.fields().forEach((field, code) -> dimensions.put(field.toLowerCase(Locale.ROOT), code));
        dimensions.keySet().removeAll(NOT_DIMENSIONS);
        var name = new StringBuilder(entry.get("id_api"));
        dimensions.values().stream()
                .filter(code -> !code.isEmpty() && !code.equalsIgnoreCase("null"))
                .forEach(code -> name.append('.').append(code));
        return name.append('.').append(entry.get("freq")).toString().replaceFirst("\\.$", "");
    }

    private static Metadata describe(Entry entry) {
        return Observations.metadata(entry.get("txten", "txt"), entry.get("tzep"), SOURCE, "");
    }

    private double number(Entry entry, String text) {
        if (Numerals.isMissing(text, options)) {
            return Double.NaN;
        }
        boolean comma = options.decimal() == ReadingOptions.Decimal.COMMA;
        return Figures.plain(comma ? text.replace(',', '.') : text).orElseGet(() -> {
            observations.report(entry.fault(Entry.quote(text) + " is not a number", Figures.REMEDY));
            return Double.NaN;
        });
    }

    private Optional<LocalDate> day(Entry entry, String text) {
        String iso =
                COMPACT.matcher(DAY_FIRST.matcher(text).replaceFirst("$3$2$1")).replaceFirst("$1-$2-$3");
        Optional<LocalDate> day = Period.tryParse(iso)
                .filter(period -> period.frequency() == Frequency.DAILY)
                .map(Period::firstDay);
        if (day.isEmpty()) {
            observations.report(
                    entry.fault(Entry.quote(text) + " is not a date", "Write it as 31.07.2019 or 20190731."));
        }
        return day;
    }
}
