package io.obriy.scenario.round;

import io.obriy.kit.security.Caller;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** Who did something, as their token said at the time. */
@Embeddable
public record Author(
        String subject,
        @Column(name = "author") String name,
        @Nullable String team) {

    public static Author of(Caller caller) {
        return new Author(caller.subject(), caller.name(), caller.team());
    }
}
