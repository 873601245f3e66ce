package io.obriy.kit.security;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The secret with which an installation signs its own tokens (HS256), where it has no OIDC issuer. Needs no Spring. */
public final class LocalKey {

    static final String ISSUER = "obriy-local";
    static final String AUDIENCE = "obriy";
    static final String ROLES_CLAIM = "roles";
    static final String TEAM_CLAIM = "team";

    private static final int LEAST_LENGTH = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String secret;

    private LocalKey(String secret) {
        this.secret = secret;
    }

    public static LocalKey of(String secret) {
        if (secret.strip().length() < LEAST_LENGTH) {
            throw new IllegalArgumentException("A local key needs at least " + LEAST_LENGTH + " characters");
        }
        return new LocalKey(secret.strip());
    }

    public static LocalKey generate() {
        byte[] random = new byte[LEAST_LENGTH];
        RANDOM.nextBytes(random);
        return new LocalKey(Base64.getUrlEncoder().withoutPadding().encodeToString(random));
    }

    public static LocalKey load(Path file) {
        try {
            return of(Files.readString(file));
        } catch (IOException failure) {
            throw new UncheckedIOException("Could not read the key in " + file, failure);
        }
    }

    /** Reads the key, first making one that only its owner can read if the file is absent. */
    public static LocalKey loadOrCreate(Path file) {
        if (!Files.exists(file)) {
            try {
                create(file.toAbsolutePath());
            } catch (IOException failure) {
                throw new UncheckedIOException("Could not write a key to " + file, failure);
            }
        }
        return load(file);
    }

    /** A temporary file is private from birth, and linking it never replaces the key of a process that came first. */
    private static void create(Path file) throws IOException {
        Path draft =
                Files.createTempFile(Files.createDirectories(Objects.requireNonNull(file.getParent())), "key", ".tmp");
        try {
            Files.writeString(draft, generate().secret + "\n");
            Files.createLink(file, draft);
        } catch (FileAlreadyExistsException cameSecond) {
            // The other process's key is as good.
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            Files.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public String secret() {
        return secret;
    }

    public String token(String subject, Role role, @Nullable String team, Duration validity) {
        Instant now = Instant.now();
        var token = new SignedJWT(
                new JWSHeader(JWSAlgorithm.HS256),
                new JWTClaimsSet.Builder()
                        .issuer(ISSUER)
                        .audience(AUDIENCE)
                        .subject(subject)
                        .claim(ROLES_CLAIM, List.of(role.toString()))
                        .claim(TEAM_CLAIM, team)
                        .claim("iat", now.getEpochSecond())
                        .claim("exp", now.plus(validity).getEpochSecond())
                        .build());
        try {
            token.sign(new MACSigner(signingKey()));
        } catch (JOSEException failure) {
            throw new IllegalStateException("Could not sign a token", failure);
        }
        return token.serialize();
    }

    SecretKey signingKey() {
        return new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), "HmacSHA256");
    }
}
