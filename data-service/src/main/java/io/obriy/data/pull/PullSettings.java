package io.obriy.data.pull;

import java.time.Duration;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The operator's settings for pulls.
 *
 * @param timeout for one attempt, from connecting to the last byte
 * @param backoff the wait after the first failure, which then doubles
 * @param patience the longest single wait; a source that asks for more is not tried again
 */
@ConfigurationProperties("obriy.pull")
record PullSettings(
        @DefaultValue Map<String, Entry> sources,
        @DefaultValue("30s") Duration timeout,
        @DefaultValue("3") int attempts,
        @DefaultValue("1s") Duration backoff,
        @DefaultValue("30s") Duration patience,
        @DefaultValue("50MB") DataSize limit) {

    record Entry(
            @DefaultValue("") String kind,
            @DefaultValue("") String url,
            @DefaultValue("") String key) {

        @Override
        public String toString() {
            return "a source of kind " + kind;
        }
    }
}
