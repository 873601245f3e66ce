package io.obriy.standalone.postgres;

import io.obriy.standalone.home.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The user as whom PostgreSQL's programs run. They refuse to run as root, so root has two ways to be someone else. */
enum Account {
    /** The user who runs Obriy. */
    OWN(List.of()),

    /** Root in a user namespace of its own, where it has no privileges and goes by another number. */
    NAMESPACE(List.of("unshare", "-U")),

    /**
     * The user nobody, for containers, which as a rule refuse namespaces. It keeps the right to pass file permissions,
     * without which it could not reach a private home or one under /root.
     */
    NOBODY(List.of(
            "setpriv",
            "--reuid=" + Account.NOBODY_ID,
            "--regid=" + Account.NOBODY_ID,
            "--clear-groups",
            "--securebits=+no_setuid_fixup",
            "--inh-caps=+dac_override",
            "--ambient-caps=+dac_override"));

    private static final int NOBODY_ID = 65534;
    private static final String OWNER = "unix:uid";

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> prefix;

    Account(List<String> prefix) {
        this.prefix = prefix;
    }

    /** The first account that is not root and can run the program. */
    static Account ableToRun(Path program) {
        return Stream.of(values())
                .filter(account -> account.canRun(program))
                .findFirst()
                .orElseThrow(() -> new LaunchException(
                        Files.isExecutable(program)
                                ? "PostgreSQL does not run as root, and neither unshare nor setpriv works here."
                                        + " Run Obriy as another user."
                                : "No program may run from " + program.getParent() + ". Choose another --home."));
    }

    ProcessBuilder command(List<String> words) {
        var command = new ProcessBuilder(
                Stream.concat(prefix.stream(), words.stream()).toList());
        // The user's settings for other servers, such as PGDATA and PGPORT, must not reach this one.
        command.environment().keySet().removeIf(name -> name.startsWith("PG"));
        command.environment().put("LC_ALL", "C");
        return command.redirectErrorStream(true);
    }

    boolean canRun(Path program) {
        String check = "test \"$(id -u)\" != 0 && test -x \"$0\"";
        try {
            Process probe = command(List.of("sh", "-c", check, program.toString()))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return probe.onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    /** Makes a folder this account's, as PostgreSQL demands of its data. Root may have used the other way last time. */
    void take(Path folder) throws IOException {
        int owner = this == NOBODY ? NOBODY_ID : 0;
        if (this == OWN || Files.getAttribute(folder, OWNER).equals(owner)) {
            return;
        }
        // The folder itself comes last, so that a change that was cut short is taken up again.
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.setAttribute(file, OWNER, owner, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }
}
