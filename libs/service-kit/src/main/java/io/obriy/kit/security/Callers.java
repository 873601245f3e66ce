package io.obriy.kit.security;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationToken;

/** Reads the caller of the current request from the claims of their verified token. */
public final class Callers {

    private final SecuritySettings settings;

    Callers(SecuritySettings settings) {
        this.settings = settings;
    }

    public Caller current() {
        if (!(SecurityContextHolder.getContext().getAuthentication() instanceof JwtAuthenticationToken verified)) {
            throw new ProblemException(ProblemType.UNAUTHENTICATED, "The request has no bearer token", "Send one.");
        }
        Jwt token = verified.getToken();
        boolean local = LocalKey.ISSUER.equals(token.getClaimAsString(JwtClaimNames.ISS));
        String rolesClaim = local ? LocalKey.ROLES_CLAIM : settings.rolesClaim();
        Role role = texts(token, rolesClaim).stream()
                .flatMap(name -> Role.find(name).stream())
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> ProblemException.forbidden(
                        "The token has no role in its claim '" + rolesClaim + "'",
                        "Ask for one of " + List.of(Role.values()) + "."));
        String subject = Objects.requireNonNull(token.getSubject());
        return new Caller(
                subject,
                Objects.requireNonNullElse(first(token, "preferred_username"), subject),
                role,
                first(token, local ? LocalKey.TEAM_CLAIM : settings.teamClaim()),
                token.getTokenValue());
    }

    private static @Nullable String first(Jwt token, String claim) {
        return texts(token, claim).stream().findFirst().orElse(null);
    }

    /** A claim's own name may hold dots, as a URL does, so it is tried whole before it is taken as a path. */
    private static List<String> texts(Jwt token, String claim) {
        Object value = token.getClaims().get(claim);
        if (value == null) {
            value = token.getClaims();
            for (String step : claim.split("\\.", -1)) {
                value = value instanceof Map<?, ?> object ? object.get(step) : null;
            }
        }
        if (value instanceof Collection<?> several) {
            return several.stream().map(String::valueOf).toList();
        }
        return value instanceof String one ? List.of(one) : List.of();
    }
}
