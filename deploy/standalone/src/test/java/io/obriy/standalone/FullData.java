package io.obriy.standalone;

import io.obriy.standalone.Product.User;
import io.obriy.testkit.OutsideFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** The full Ukrainian data, loaded once into the shared product beside its sample. */
final class FullData {

    private static boolean loaded;

    private FullData() {}

    /** Stores a copy of a bundled recipe that reads them, and gives its name. */
    static synchronized String recipe(User user, String bundled) throws IOException {
        if (!loaded) {
            for (String file : List.of("monthly.csv", "quarterly.csv")) {
                Forecasts.upload(user, "full/vintages", Files.readString(OutsideFiles.path("ukraine/" + file)));
            }
            loaded = true;
        }
        String source =
                user.data().get("/api/v1/recipes/" + bundled).at("/source").asString();
        user.data()
                .putText("/api/v1/recipes/full-" + bundled, source.replace("use ukraine", "use full"))
                .expect(201);
        return "full-" + bundled;
    }
}
