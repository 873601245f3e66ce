package io.obriy.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodTest {

    @ParameterizedTest
    @CsvSource({
        "2019,2019",
        "2019q3,2019-Q3",
        "Q3 2019,2019-Q3",
        "2019M7,2019-07",
        "2019-M07,2019-07",
        "III кв. 2019,2019-Q3",
        "ІІІ квартал 2019 року,2019-Q3",
        "2019 ІV кв.,2019-Q4",
        "3Q2019,2019-Q3",
        "2019Jul,2019-07",
        "липень 2019,2019-07",
        "у липні 2019 р.,2019-07",
        "1 июля 2019 г.,2019-07-01",
        "01.07.2019,2019-07-01",
        "07.2019,2019-07",
        "2020-02-29,2020-02-29"
    })
    void readsSpellingsAndWritesTheCanonicalOne(String spelling, String canonical) {
        assertThat(Period.parse(spelling)).hasToString(canonical);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2019-Q5",
                "2019-13",
                "2019-02-29",
                "01/02/2019",
                "січень-березень 2019",
                "2019 I",
                "Jul-19",
                "Q3",
                ""
            })
    void refusesWhatIsNoPeriod(String text) {
        assertThatThrownBy(() -> Period.parse(text)).hasMessageContaining("is not a period");
    }

    @Test
    void stepsAndConvertsAcrossYears() {
        assertThat(Period.quarter(2019, 4).plus(1)).isEqualTo(Period.quarter(2020, 1));
        assertThat(Period.quarter(2019, 4).lastIn(Frequency.MONTHLY)).isEqualTo(Period.month(2019, 12));
        assertThat(Period.month(2020, 2).lastIn(Frequency.DAILY)).hasToString("2020-02-29");
    }

    @Test
    void cutsASeriesByBoundsOfAnotherFrequency() {
        Series series = Series.of("x", Period.quarter(2019, 3), 1, 2, 3, 4, 5, 6, 7);
        assertThat(series.between(Period.year(2020), Period.year(2020)).values())
                .containsExactly(3, 4, 5, 6);
        assertThat(series.between(Period.year(2030), null).length()).isZero();
    }
}
