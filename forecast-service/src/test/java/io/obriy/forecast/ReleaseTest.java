package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.Y;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReleaseTest {
    private static final String FORECAST = "{'kind': 'forecast', 'model': 'ar', 'data': " + Y;

    @Test
    void aForecasterOpensARestrictedRunToReaders() {
        String run = path(succeed(FORECAST + ", 'restricted': true}"));
        API.as("contributor").post(run + "/release", "").expect(403);
        API.as("reader").get(run).expect(404);
        API.post(run + "/release", "").expect(200);
        API.post(run + "/release", "").expect(200);
        assertThat(API.as("reader").get(run).expect(200).at("/restricted").asBoolean())
                .isFalse();
    }

    @Test
    void labelsGoOneToATune() {
        String labelled = FORECAST + ", 'labels': [{'id': 'a', 'team': 'prices'}]";
        assertThat(submit(labelled + "}").expect(422).faults().get(0).field()).isEqualTo("labels");
        var run = succeed(labelled + ", 'tunes': [{'type': 'fix', 'variable': 'y', 'values': {'2021-Q1': 3}}]}");
        assertThat(run.at("/request/labels/0/team").asString()).isEqualTo("prices");
    }
}
