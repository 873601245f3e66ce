package io.obriy.kit.security;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jwt.SignedJWT;
import io.obriy.kit.problem.ProblemException;
import java.text.ParseException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;

/** Checks a token's signature, issuer, audience and expiry, against the local key or the OIDC issuer. */
final class TokenVerifier implements JwtDecoder {

    private static final Logger LOG = LoggerFactory.getLogger(TokenVerifier.class);

    private final @Nullable JwtDecoder local;
    private final @Nullable JwtDecoder oidc;

    TokenVerifier(SecuritySettings settings) {
        local = settings.localKey().map(TokenVerifier::local).orElse(null);
        oidc = settings.oidcIssuer()
                .map(issuer -> new SupplierJwtDecoder(() -> oidc(issuer, settings.audience())))
                .orElse(null);
        if (local == null && oidc == null) {
            throw new IllegalStateException("There is no way to verify tokens. "
                    + "Set OBRIY_SECURITY_ISSUER, OBRIY_SECURITY_KEY_FILE or OBRIY_SECURITY_KEY.");
        }
    }

    @Override
    public Jwt decode(String token) {
        JwtDecoder decoder = isSignedWithSecret(token) ? local : oidc;
        if (decoder == null) {
            throw new BadJwtException("The token is not from an issuer that this service trusts");
        }
        try {
            return decoder.decode(token);
        } catch (BadJwtException refused) {
            throw refused;
        } catch (JwtException | JwtDecoderInitializationException unreachable) {
            LOG.warn("Could not fetch the issuer's keys", unreachable);
            throw ProblemException.unavailable("The token's issuer does not answer", "Try again shortly.");
        }
    }

    private static boolean isSignedWithSecret(String token) {
        try {
            return JWSAlgorithm.HS256.equals(SignedJWT.parse(token).getHeader().getAlgorithm());
        } catch (ParseException malformed) {
            throw new BadJwtException("The token is not a signed JWT", malformed);
        }
    }

    private static JwtDecoder local(LocalKey key) {
        return validating(NimbusJwtDecoder.withSecretKey(key.signingKey()).build(), LocalKey.ISSUER, LocalKey.AUDIENCE);
    }

    private static JwtDecoder oidc(String issuer, String audience) {
        return validating(NimbusJwtDecoder.withIssuerLocation(issuer).build(), issuer, audience);
    }

    private static JwtDecoder validating(NimbusJwtDecoder decoder, String issuer, String audience) {
        decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(List.of(
                new JwtIssuerValidator(issuer),
                new JwtAudienceValidator(audience),
                new JwtClaimValidator<>(JwtClaimNames.EXP, Objects::nonNull),
                new JwtClaimValidator<>(JwtClaimNames.SUB, Objects::nonNull))));
        return decoder;
    }
}
