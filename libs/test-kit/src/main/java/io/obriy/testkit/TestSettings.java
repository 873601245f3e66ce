package io.obriy.testkit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The arguments that start a service for a test: a free loopback port, a database and the key of {@link TestTokens}. */
public final class TestSettings {

    private TestSettings() {}

    public static String[] fresh(String... more) {
        return on(TestDatabase.create(), more);
    }

    /** An argument in {@code more}, written {@code --name=value}, replaces the usual one of that name. */
    public static String[] on(TestDatabase database, String... more) {
        Stream<String> usual = Stream.of(
                "--obriy.port=0",
                "--obriy.database.url=" + database.url(),
                "--obriy.database.username=" + database.username(),
                "--obriy.database.password=" + database.password(),
                "--obriy.security.key=" + TestTokens.KEY,
                "--logging.level.root=warn");
        Map<String, String> byName = new LinkedHashMap<>();
        Stream.concat(usual, Stream.of(more)).forEach(argument -> byName.put(argument.split("=", 2)[0], argument));
        return byName.values().toArray(String[]::new);
    }
}
