package io.obriy.data.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest {

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
    void readsRowsInAnyOrderWithGaps(String charset) {
        String text = "period, \"ВВП, млн\" ,b,none,\r\n2020Q4, 4 ,-1.5e2,,\r\n\r\n2020-Q1,1,,,\r\n,,,,\r\n";
        FileContents file = DataFiles.read(text.getBytes(Charset.forName(charset)));
        assertThat(file.databank())
                .isEqualTo(Databank.of(
                        Series.of("ВВП, млн", Period.quarter(2020, 1), 1, Double.NaN, Double.NaN, 4),
                        Series.of("b", Period.quarter(2020, 4), -150)));
        assertThat(file.warnings()).anyMatch(warning -> warning.contains("'none' has no values"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            p,a/2020,1d                     | 2 | 2 | not a number
            p,a/2020,0x10                   | 2 | 2 | not a number
            p,a/2020,Infinity               | 2 | 2 | not a number
            p,a/2020,1e999                  | 2 | 2 | not a number
            p,a/2020,"1,234"                | 2 | 2 | not a number
            p,a/2020,1,5                    | 2 | 3 | 3 cells
            p,a,b//2020,1                   | 3 | 3 | 2 cells
            p,"a/b"/2020,1/2020,1           | 4 | 1 | also on line 3
            p,a,a/2020,1,2                  | 1 | 3 | also the name of column 2
            p,a,/2020,1,2                   | 2 | 3 | no name
            p,a/2020,1/2020-Q1,1            | 3 | 1 | one file for each frequency
            p,a/2020-13,1                   | 2 | 1 | not a period
            p,a/0202,1                      | 2 | 1 | outside the years
            2019,1.5/2020,1                 | 1 | 1 | must name the series
            name,2019,2020/a,1,2            | 1 | 2 | must name the series
            p;a/2020;1                      | 1 | 1 | comma
            p,a/2020-01-31,1/2020-02-29,2   | 2 | 1 | may stand for months
            p,a/2019,1/2020,"1              | 3 | 1 | not closed
            p,a                             | 1 | 1 | no values
            p,a/2020,                       | 1 | 1 | no values
            """)
    void refuses(String lines, int line, int column, String message) {
        assertThat(faults(lines.replace('/', '\n'))).singleElement().satisfies(fault -> {
            assertThat(fault.describe()).contains(message);
            assertThat(List.of(fault.line(), fault.column())).containsExactly(line, column);
        });
    }

    @Test
    void reportsFaultsTogetherUpToALimit() {
        assertThat(faults("p,a,b\n2020,x,y\nsoon,1,2\n")).hasSize(3);
        assertThat(faults("p,a\n" + "x,y\n".repeat(5000))).hasSize(101);
    }

    @Test
    void readsDays() {
        byte[] file = "day,rate\n2020-01-31,1\n2020-02-03,2\n2020-02-04,3".getBytes(StandardCharsets.UTF_8);
        assertThat(DataFiles.read(file).databank().get("rate"))
                .isEqualTo(Series.of("rate", Period.parse("2020-01-31"), 1, Double.NaN, Double.NaN, 2, 3));
    }

    private static List<Fault> faults(String text) {
        return catchThrowableOfType(
                        InvalidInputException.class, () -> DataFiles.read(text.getBytes(StandardCharsets.UTF_8)))
                .faults();
    }
}
