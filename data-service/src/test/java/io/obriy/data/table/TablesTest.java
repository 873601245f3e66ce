package io.obriy.data.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.obriy.series.Metadata;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the files of cases, ¶ ends a line and → is a tab. */
class TablesTest {

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/tables/read.txt", delimiter = '|', quoteCharacter = '~')
    void reads(String kind, String text, String option, String series, String warning) {
        FileContents file = read(text, option);
        assertThat(summary(file)).as(kind).isEqualTo(series);
        if (warning == null) {
            assertThat(file.warnings()).as(kind).isEmpty();
        } else {
            assertThat(file.warnings()).as(kind).anyMatch(one -> one.contains(warning));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/tables/refused.txt", delimiter = '|', quoteCharacter = '~')
    void refuses(String text, String option, String place, String message) {
        assertThat(faults(text, option)).as(text).isNotEmpty();
        assertThat(faults(text, option).get(0).describe()).as(text).contains(place, message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1251"})
    void decodes(String charset) {
        byte[] file = "Період;ВВП\r\nІ кв. 2020;1 234,5\r\nІІ кв. 2020;…\r\n".getBytes(Charset.forName(charset));
        assertThat(summary(DelimitedText.read(file, ReadingOptions.NONE).contents(ReadingOptions.NONE)))
                .isEqualTo("ВВП 2020-Q1 1234.5");
    }

    @Test
    void reportsFaultsTogetherUpToALimit() {
        assertThat(faults("p,a,b¶2019,1,2¶2020,x1,y¶soon,1,2", null)).hasSize(3);
        assertThat(faults("p,a¶2019,1¶" + "x,1¶".repeat(5000), null)).hasSize(101);
    }

    @Test
    void keepsTitlesAndUnitsAsMetadata() {
        assertThat(read("Prices¶Source: NBU¶¶,oil,gas¶,($/bbl),($/mmbtu)¶2020,1,2", null)
                        .databank()
                        .get("oil")
                        .metadata())
                .isEqualTo(new Metadata("Prices", "$/bbl", "NBU", null));
    }

    @Test
    void tellsSheetsApartAndNamesThemInFaults() {
        List<Sheet> sheets = List.of(sheet("Exports", "5"), sheet("Imports", "6"));
        assertThat(summary(Tables.read(sheets, ReadingOptions.NONE)))
                .isEqualTo("Exports: Goods USD 2020-Q1 1.234 2 + Imports: Goods USD 2020-Q1 1.234 2"
                        + " + Exports: Goods EUR 2020-Q1 5 + Imports: Goods EUR 2020-Q1 6");
        assertThat(Tables.read(sheets, options("sheet=2"))
                        .databank()
                        .get("Goods EUR")
                        .values())
                .containsExactly(6);
        assertThat(catchThrowableOfType(
                        InvalidInputException.class,
                        () -> Tables.read(List.of(sheet("Trade", "1,234")), ReadingOptions.NONE)))
                .hasMessageContaining("Sheet 'Trade', cell C3: '1,234' is ambiguous");
    }

    private static Sheet sheet(String name, String cell) {
        Sheet.Builder sheet = Sheet.named(name);
        sheet.text(0, 1, "Goods");
        sheet.merge(0, 1, 0, 2);
        sheet.text(1, 1, "USD");
        sheet.text(1, 2, "EUR");
        sheet.date(2, 0, LocalDate.of(2020, 3, 31));
        sheet.number(2, 1, 1.234);
        sheet.text(2, 2, cell);
        sheet.date(3, 0, LocalDate.of(2020, 6, 30));
        sheet.number(3, 1, 2);
        return sheet.build();
    }

    private static FileContents read(String text, String option) {
        ReadingOptions options = options(option);
        return DelimitedText.read(text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8), options)
                .contents(options);
    }

    private static ReadingOptions options(String option) {
        return ReadingOptions.of(
                name -> option != null && option.startsWith(name + "=") ? option.substring(name.length() + 1) : null);
    }

    private static List<Fault> faults(String text, String option) {
        var refusal = catchThrowableOfType(InvalidInputException.class, () -> read(text, option));
        return refusal == null ? List.of() : refusal.faults();
    }

    private static String summary(FileContents file) {
        return file.databank().series().stream()
                .map(series -> series.name() + " " + series.start()
                        + Arrays.stream(series.values())
                                .mapToObj(value -> " " + String.valueOf(value).replaceAll("\\.0$", ""))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(" + "));
    }
}
