package io.obriy.standalone;

import io.obriy.kit.security.LocalKey;
import io.obriy.kit.security.Role;
import io.obriy.standalone.home.Home;
import io.obriy.testkit.Api;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * The one {@code obriy serve} that the tests across services share, since a start takes many seconds. A test gives its
 * rounds, datasets, recipes and models names of its own, and leaves the dataset {@code ukraine} and the demo as they are.
 */
final class Product {

    static final String HOME = "my home";

    enum Service {
        DATA(0),
        FORECAST(1),
        SCENARIO(2);

        final int portOffset;

        Service(int portOffset) {
            this.portOffset = portOffset;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A client of each service, all with one token. They wait for the runs that they start. */
    record User(Api data, Api forecasts, Api rounds) {

        Api of(Service service) {
            return switch (service) {
                case DATA -> data;
                case FORECAST -> forecasts;
                case SCENARIO -> rounds;
            };
        }
    }

    private static Product shared;

    private final int port = Obriy.freePorts();
    private final Path scratch = Files.createTempDirectory("obriy-test");
    private final LocalKey key = LocalKey.load(Home.at(home()).tokenKeyFile());
    private volatile Obriy server;

    private Product() throws IOException {}

    /** Starts it if it is not running. It stops when the tests end. */
    static synchronized Product shared() {
        try {
            if (shared == null) {
                shared = new Product();
                Runtime.getRuntime().addShutdownHook(new Thread(shared::remove));
            }
            if (shared.server == null || !shared.server.isAlive()) {
                shared.serve();
            }
            return shared;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    User as(Role role, String team) {
        return withToken(token(role, team));
    }

    User forecaster() {
        return as(Role.FORECASTER, "core");
    }

    User withToken(String token) {
        return user(Stream.of(Service.values()).map(service -> client(service).withToken(token)));
    }

    User anonymous() {
        return user(Stream.of(Service.values()).map(this::client));
    }

    /** A token whose subject is {@code role@team}. */
    String token(Role role, String team) {
        return key.token(role + "@" + team, role, team, Duration.ofHours(2));
    }

    int port(Service service) {
        return port + service.portOffset;
    }

    Path scratch() {
        return scratch;
    }

    Path home() {
        return scratch.resolve(HOME);
    }

    /** Starts a command on this home and these ports. */
    Obriy command(String... words) throws IOException {
        return Obriy.start(
                scratch,
                Stream.concat(Stream.of(words), Stream.of("--home", HOME, "--port", "" + port))
                        .toArray(String[]::new));
    }

    void serve(String... options) throws IOException {
        server = command(Stream.concat(Stream.of("serve"), Stream.of(options)).toArray(String[]::new));
        server.awaitReady(port);
    }

    Obriy server() {
        return server;
    }

    private Api client(Service service) {
        return Api.at(port(service)).header("Prefer", "wait=60");
    }

    private static User user(Stream<Api> clients) {
        Api[] each = clients.toArray(Api[]::new);
        return new User(each[0], each[1], each[2]);
    }

    private void remove() {
        if (server != null) {
            server.close();
        }
        FileSystemUtils.deleteRecursively(scratch.toFile());
    }
}
