package io.obriy.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds the data files that lie beside the checkout, in {@code ../shared/data}, and may not be committed. */
public final class OutsideFiles {

    private OutsideFiles() {}

    /** The root of the checkout. */
    public static Path root() {
        return Path.of(System.getProperty("obriy.root", ".")).toAbsolutePath().normalize();
    }

    /** If the file is absent the test is skipped, or fails where {@code OBRIY_REQUIRE_OUTSIDE_FILES} is true. */
    public static Path path(String relative) {
        Path path = root().resolve("../shared/data").resolve(relative).normalize();
        if (!Files.exists(path)) {
            String reason = "The outside file " + path + " is absent";
            if (Boolean.parseBoolean(System.getenv("OBRIY_REQUIRE_OUTSIDE_FILES"))) {
                throw new AssertionError(reason);
            }
            Assumptions.abort(reason);
        }
        return path;
    }
}
