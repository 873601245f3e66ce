package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.Y;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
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
    void theFirstReleaseIsRecordedWithItsAuthorAndTime() {
        var restricted = succeed(FORECAST + ", 'restricted': true}");
        String run = path(restricted);
        assertThat(restricted.at("/releasedBy").isNull()).isTrue();
        Instant before = Instant.now();

        var released = API.as("admin", "board").post(run + "/release", "").expect(200);
        API.post(run + "/release", "").expect(200);

        var read = API.as("reader").get(run).expect(200);
        assertThat(read.json()).isEqualTo(released.json());
        assertThat(read.at("/releasedBy").asString())
                .contains("admin")
                .isNotEqualTo(read.at("/submittedBy").asString());
        assertThat(Instant.parse(read.at("/releasedAt").asString())).isBetween(before, Instant.now());
        String open = path(succeed(FORECAST + "}"));
        assertThat(API.post(open + "/release", "").at("/releasedAt").isNull()).isTrue();
    }

    @Test
    void labelsGoOneToATune() {
        String labelled = FORECAST + ", 'labels': [{'id': 'a', 'team': 'prices'}]";
        assertThat(submit(labelled + "}").expect(422).faults().get(0).field()).isEqualTo("labels");
        var run = succeed(labelled + ", 'tunes': [{'type': 'fix', 'variable': 'y', 'values': {'2021-Q1': 3}}]}");
        assertThat(run.at("/request/labels/0/team").asString()).isEqualTo("prices");
    }
}
