package io.obriy.engine.bvar.select;

import static io.obriy.engine.bvar.select.Examples.DATA;
import static io.obriy.engine.bvar.select.Examples.MODEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarSpec;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers are numpy's, from src/test/resources/bvar-select/criteria.py. */
class CriteriaTest {

    private static final Offset<Double> PRINTED = within(1e-8);
    private static final BvarSpec UNSCALED =
            new BvarSpec(MODEL.variables(), 2, MODEL.minnesota(), MODEL.regimes(), List.of(), null);

    @ParameterizedTest
    @CsvSource({
        "false,0,-295.066708579,,,8.428508119,10.645239592,10.753740576,10.687305194",
        "false,1,-266.976944471,52.166704772,0.000000042,4.265511936,9.963462303,10.397466236,10.131724710",
        "false,2,-254.824187850,21.267324088,0.011514918,3.823537103,9.850863852,10.610370736,10.145323064",
        "false,3,-246.768129361,13.234953232,0.152259884,3.985075725,9.884576049,10.969585883,10.305232067",
        "false,4,-235.912600930,16.670990090,0.054124540,3.783078139,9.818307176,11.228819961,10.365160000",
        "true,0,-297.464505924,,,8.435962508,10.838018069,11.055020036,10.922149272",
        "true,1,-269.844250833,50.308321772,0.000000094,4.344166623,10.173008958,10.715513875,10.383336967",
        "true,2,-255.951117259,23.816800413,0.004600538,3.663987810,9.998254188,10.866262055,10.334779002",
        "true,3,-247.872194990,12.983982219,0.163332390,3.823106658,10.031149821,11.224660639,10.493871441",
        "true,4,-237.956658526,14.873304695,0.094475386,3.763402745,9.998452090,11.517465858,10.587370516",
    })
    void criteriaAreNumpys(
            boolean full,
            int lags,
            double logLikelihood,
            Double lr,
            Double pValue,
            double fpe,
            double aic,
            double sc,
            double hq) {
        LagOrder.Criteria found =
                LagOrder.of(full ? MODEL : UNSCALED, DATA, 4, full).criteria().get(lags);
        assertThat(new double[] {found.logLikelihood(), found.fpe(), found.aic(), found.sc(), found.hq()})
                .containsExactly(new double[] {logLikelihood, fpe, aic, sc, hq}, PRINTED);
        if (lr == null) {
            assertThat(found.lr()).isNull();
        } else {
            assertThat(found.lr()).isCloseTo(lr, PRINTED);
            assertThat(found.lrPValue()).isCloseTo(pValue, PRINTED);
        }
    }

    @Test
    void eachCriterionPicksAsNumpysTableSays() {
        LagOrder order = LagOrder.of(UNSCALED, DATA, 4, false);
        assertThat(order.selected()).isEqualTo(new LagOrder.Selected(2, 4, 4, 1, 1));
        assertThat(LagOrder.of(MODEL, DATA, 4, true).selected()).isEqualTo(new LagOrder.Selected(2, 2, 2, 1, 2));
        assertThat(order.observations()).isEqualTo(56);
    }

    @Test
    void theHighestOrderThatTheSampleBearsIsTheLimit() {
        assertThat(LagOrder.of(MODEL, DATA, 14, false).criteria().get(14).aic()).isFinite();
        assertThatThrownBy(() -> LagOrder.of(MODEL, DATA, 15, false)).hasMessageContaining("Orders up to 15");
    }

    @Test
    void aVariableThatFollowsFromOthersIsRefused() {
        double[][] rows = Arrays.stream(DATA.rows())
                .map(y -> new double[] {y[0], y[1], y[0] - y[1]})
                .toArray(double[][]::new);
        assertThatThrownBy(() -> LagOrder.of(MODEL, new BvarData(DATA.start(), rows), 2, false))
                .hasMessageContaining("follows exactly");
    }

    @Test
    void crossCorrelationsAreNumpys() {
        CrossCorrelation found = CrossCorrelation.of(DATA, 0, 1, 2);
        assertThat(new double[] {
                    found.lead().get(2),
                    found.lead().get(1),
                    found.lag().get(0),
                    found.lag().get(1),
                    found.lag().get(2)
                })
                .containsExactly(
                        new double[] {-0.176061371, 0.204454902, 0.398800405, 0.022049698, -0.342746644}, PRINTED);
    }
}
