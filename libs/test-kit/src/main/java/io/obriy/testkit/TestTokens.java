package io.obriy.testkit;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Bearer tokens for services that were started with {@link TestSettings}. */
public final class TestTokens {

    public static final String KEY = UUID.randomUUID().toString();

    private TestTokens() {}

    /** A token whose subject is {@code role@team}. */
    public static String of(String role, String team) {
        return sign(claims(role, team).build());
    }

    /** The claims of a good token, for a test to spoil. */
    public static JWTClaimsSet.Builder claims(String role, String team) {
        return new JWTClaimsSet.Builder()
                .issuer("obriy-local")
                .audience("obriy")
                .subject(role + "@" + team)
                .claim("roles", List.of(role))
                .claim("team", team)
                .claim("exp", Instant.now().plus(Duration.ofHours(2)).getEpochSecond());
    }

    public static String sign(JWTClaimsSet claims) {
        var token = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), claims);
        try {
            token.sign(new MACSigner(KEY));
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
        return token.serialize();
    }
}
