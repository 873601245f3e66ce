package io.obriy.standalone;

import io.obriy.standalone.Product.User;
import io.obriy.testkit.OutsideFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The full Ukrainian data, loaded once into the shared product beside its sample. */
final class FullData {

    private static final Set<String> COPIED = new HashSet<>();

    private FullData() {}

    /** Stores a copy of a bundled recipe that reads them, and gives its name. */
    static synchronized String recipe(User user, String bundled) throws IOException {
        if (COPIED.isEmpty()) {
            for (String file : List.of("monthly.csv", "quarterly.csv")) {
                Forecasts.upload(user, "full/vintages", Files.readString(OutsideFiles.path("ukraine/" + file)));
            }
        }
        String source =
                user.data().get("/api/v1/recipes/" + bundled).at("/source").asString();
        user.data()
                .putText("/api/v1/recipes/full-" + bundled, source.replace("use ukraine", "use full"))
                .expect(COPIED.add(bundled) ? 201 : 200);
        return "full-" + bundled;
    }
}
