package io.obriy.standalone;

import io.obriy.kit.security.Role;
import io.obriy.series.fault.Names;
import io.obriy.standalone.home.LaunchException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks for.
 *
 * @param givenPort that of the data service; the other two follow it
 * @param out where {@code accuracy} writes its page
 */
record Options(
        Command command,
        @Nullable Path givenHome,
        @Nullable Integer givenPort,
        @Nullable Path data,
        Path out,
        @Nullable Role role,
        @Nullable String team,
        @Nullable String user) {

    private static final int DEFAULT_PORT = 8081;
    private static final int HIGHEST_PORT = 65_533;

    enum Command {
        DEMO,
        SERVE,
        ACCURACY,
        CASE,
        TOKEN;

        List<String> options() {
            return switch (this) {
                case DEMO, SERVE -> List.of("--home", "--port", "--data");
                case ACCURACY -> List.of("--home", "--port", "--data", "--out");
                case CASE -> List.of("--home", "--port");
                case TOKEN -> List.of("--role", "--team", "--user", "--home", "--port", "--data");
            };
        }
    }

    Path home() {
        return givenHome == null ? path("~/.obriy") : givenHome;
    }

    int port() {
        return givenPort == null ? DEFAULT_PORT : givenPort;
    }

    static Options parse(List<String> arguments) {
        String word = arguments.isEmpty() ? "" : arguments.get(0);
        Command command = Stream.of(Command.values())
                .filter(known -> known.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new LaunchException(
                        "There is no command '" + word + "'. Use demo, serve, accuracy, case or token."));
        Map<String, String> given = values(command, new ArrayDeque<>(arguments.subList(1, arguments.size())));
        Path checkout = path(System.getProperty("obriy.root", ""));
        Path usualData = command == Command.ACCURACY
                ? checkout.resolve("../shared/data/ukraine").normalize()
                : null;
        String home = given.get("--home");
        String port = given.get("--port");
        String data = given.get("--data");
        String out = given.get("--out");
        return new Options(
                command,
                home == null ? null : path(home),
                port == null ? null : port(port),
                data == null ? usualData : path(data),
                out == null ? checkout.resolve("docs/accuracy.md") : path(out),
                command == Command.TOKEN ? role(given.get("--role")) : null,
                given.get("--team"),
                given.get("--user"));
    }

    private static Map<String, String> values(Command command, Deque<String> words) {
        Map<String, String> given = new HashMap<>();
        while (!words.isEmpty()) {
            String word = words.remove();
            int equals = word.indexOf('=');
            String name = equals < 0 ? word : word.substring(0, equals);
            if (!command.options().contains(name)) {
                throw new LaunchException("'" + name + "' is not an option of "
                        + command.name().toLowerCase(Locale.ROOT) + ". " + Names.suggest(name, command.options()));
            }
            String value = equals < 0 ? words.poll() : word.substring(equals + 1);
            if (value == null || value.isBlank() || value.startsWith("--")) {
                throw new LaunchException(name + " needs a value. See 'obriy help'.");
            }
            if (given.put(name, value) != null) {
                throw new LaunchException(name + " is given twice. Keep one.");
            }
        }
        return given;
    }

    /** A shell leaves the tilde of {@code --home=~/x} as it is. */
    private static Path path(String text) {
        try {
            return text.equals("~") || text.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), text.substring(1))
                    : Path.of(text);
        } catch (InvalidPathException unspellable) {
            throw new LaunchException("This locale cannot spell the path " + text + ". Use a UTF-8 one.", unspellable);
        }
    }

    private static int port(String text) {
        int port = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
        if (port < 1 || port > HIGHEST_PORT) {
            throw new LaunchException("--port must be a number from 1 to " + HIGHEST_PORT + ", not '" + text + "'.");
        }
        return port;
    }

    private static Role role(@Nullable String text) {
        return Stream.of(Role.values())
                .filter(role -> role.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() ->
                        new LaunchException((text == null ? "A token needs --role" : "There is no role '" + text + "'")
                                + ". Use reader, contributor, forecaster or admin."));
    }
}
