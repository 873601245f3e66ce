package io.obriy.kit.security;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.StringUtils;

/**
 * Whose tokens a service trusts: an OIDC issuer's, those of a local key, or both.
 *
 * @param rolesClaim where the issuer's tokens list roles; a dot steps into an object, as in {@code realm_access.roles}
 */
@ConfigurationProperties("obriy.security")
record SecuritySettings(
        @Nullable String key,
        @Nullable String keyFile,
        @Nullable String issuer,
        @DefaultValue(LocalKey.AUDIENCE) String audience,
        @DefaultValue(LocalKey.ROLES_CLAIM) String rolesClaim,
        @DefaultValue(LocalKey.TEAM_CLAIM) String teamClaim) {

    Optional<LocalKey> localKey() {
        return given(key)
                .map(LocalKey::of)
                .or(() -> given(keyFile).map(Path::of).map(LocalKey::load));
    }

    Optional<String> oidcIssuer() {
        return given(issuer);
    }

    private static Optional<String> given(@Nullable String setting) {
        return Optional.ofNullable(setting).filter(StringUtils::hasText);
    }
}
