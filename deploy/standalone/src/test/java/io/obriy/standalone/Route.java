package io.obriy.standalone;

import io.obriy.kit.security.Role;
import io.obriy.standalone.Product.Service;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;

/** A line of routes.txt. */
record Route(Service service, String method, String target, Role leastRole, int status) {

    static final String ROOT = "/api/v1";

    /** A placeholder, after the word that says what it stands for: {@code runs/{id}} or {@code from={run}}. */
    private static final Pattern PLACEHOLDER = Pattern.compile("([\\w-]+)([/=])\\{([\\w-]+)}");

    static List<Route> table() {
        try {
            return new ClassPathResource("routes.txt")
                    .getContentAsString(StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> parse(line.strip().split(" +")))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Route parse(String... words) {
        return new Route(
                Service.valueOf(words[0].toUpperCase(Locale.ROOT)),
                words[1],
                words[2],
                Role.parse(words[3]),
                words.length > 4 ? Integer.parseInt(words[4]) : 200);
    }

    boolean reads() {
        return method.equals("GET");
    }

    /** Whether it names one round or one run. */
    boolean isAboutOneForecast() {
        return target.startsWith("/rounds/{") || target.startsWith("/runs/{");
    }

    /** @param things by the path segment before a placeholder, or in a query by the placeholder's own name */
    Reply call(User user, Map<String, String> things) {
        String path = ROOT
                + PLACEHOLDER.matcher(target).replaceAll(found -> {
                    String kind = found.group(found.group(2).equals("/") ? 1 : 3);
                    return "$1$2" + Objects.requireNonNull(things.get(kind), "AccessTest has no example of " + kind);
                });
        Api api = user.of(service);
        return reads() ? api.get(path) : api.send(method, path, "application/json", new byte[0]);
    }

    @Override
    public String toString() {
        return service + " " + method + " " + target.replaceFirst("\\?.*", "");
    }
}
