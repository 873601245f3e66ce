package io.obriy.standalone;

import io.obriy.kit.security.LocalKey;
import io.obriy.standalone.home.Home;
import io.obriy.standalone.home.LaunchException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The commands of {@code ./obriy}. Results go to standard output; progress and errors go to standard error. */
public final class Main {

    private static final Duration TOKEN_LIFE = Duration.ofDays(30);
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private Main() {}

    public static void main(String[] arguments) {
        Optional<SharedClasses> classes = SharedClasses.requested();
        classes.ifPresent(unfinished -> Runtime.getRuntime().addShutdownHook(new Thread(unfinished::close)));
        System.exit(run(List.of(arguments), classes.orElse(null)));
    }

    private static int run(List<String> arguments, @Nullable SharedClasses classes) {
        Options options;
        try {
            options = Options.parse(arguments);
        } catch (LaunchException misuse) {
            complain(misuse);
            return MISUSED;
        }
        try {
            if (options.command() == Options.Command.TOKEN) {
                System.out.println(token(options));
            } else {
                new Launch(options, System.out, System.err::println).run(classes);
            }
            return 0;
        } catch (IOException | RuntimeException failure) {
            complain(failure);
            return FAILED;
        }
    }

    private static String token(Options options) throws IOException {
        String login = System.getProperty("user.name") + (options.team() == null ? "" : "@" + options.team());
        return LocalKey.load(Home.at(options.home()).tokenKeyFile())
                .token(
                        Objects.requireNonNullElse(options.user(), login),
                        Objects.requireNonNull(options.role()),
                        options.team(),
                        TOKEN_LIFE);
    }

    private static void complain(Exception failure) {
        String cause = failure instanceof AccessDeniedException denied
                ? "You may not use " + denied.getFile() + ". Mend its permissions, or choose another --home."
                : failure instanceof LaunchException ? String.valueOf(failure.getMessage()) : failure.toString();
        System.err.println("obriy: " + cause.replaceAll("\\s*\\R\\s*", " "));
    }
}
