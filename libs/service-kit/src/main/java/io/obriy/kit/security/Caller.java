package io.obriy.kit.security;

import io.obriy.kit.problem.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request, as their verified token says. A route takes it as an argument.
 *
 * @param subject the issuer's lasting identifier for them
 * @param name what to show to people
 * @param role their highest role
 * @param token their bearer token, for calls made on their behalf
 */
public record Caller(
        String subject, String name, Role role, @Nullable String team, String token) {

    public boolean has(Role needed) {
        return role.includes(needed);
    }

    public void require(Role needed) {
        if (!has(needed)) {
            throw ProblemException.forbidden(
                    "This needs the role " + needed + ", and the token has " + role, "Use a token with that role.");
        }
    }

    /** Leaves the token out, so that it reaches no log. */
    @Override
    public String toString() {
        return name + " (" + role + ")";
    }
}
