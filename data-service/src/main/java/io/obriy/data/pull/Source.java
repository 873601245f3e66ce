package io.obriy.data.pull;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A configured service. Every address that a pull calls is made here, below the operator's URL. */
final class Source {

    private static final Map<String, Protocol> PROTOCOLS =
            Map.of("nbu", new Nbu(), "sdmx", new Sdmx(), "fred", new Fred());
    private static final Pattern SEGMENT = Pattern.compile("(?!\\.{1,2}$)[\\w.,+*~@-]+");
    private static final int SHORTEST_KEY = 16;

    private final String name;
    private final String kind;
    private final Protocol protocol;
    private final URI base;
    private final String key;

    Source(String name, PullSettings.Entry entry) {
        this.name = name;
        kind = entry.kind().toLowerCase(Locale.ROOT);
        key = entry.key().strip();
        Protocol known = PROTOCOLS.get(kind);
        if (known == null) {
            throw misconfigured(name, "kind", "nbu, sdmx or fred");
        }
        protocol = known;
        base = base(name, entry.url());
        if (protocol instanceof Fred ? key.length() < SHORTEST_KEY || !key.matches("\\w+") : !key.isEmpty()) {
            throw misconfigured(name, "key", "the API key for a source of kind fred, and to nothing for any other");
        }
    }

    private static URI base(String name, String url) {
        String wanted = "an http or https address with no user, query or fragment";
        if (!url.matches("https?://[^?#@]+")) {
            throw misconfigured(name, "url", wanted);
        }
        try {
            return new URI(url.replaceFirst("/+$", "")).parseServerAuthority();
        } catch (URISyntaxException malformed) {
            throw misconfigured(name, "url", wanted);
        }
    }

    private static IllegalStateException misconfigured(String name, String setting, String wanted) {
        return new IllegalStateException("Set obriy.pull.sources." + name + "." + setting + " to " + wanted + ".");
    }

    /** Whether a path from a request is one that can only lead downwards. */
    static boolean isPlainPath(String path) {
        return Stream.of(path.split("/", -1))
                .allMatch(segment -> SEGMENT.matcher(segment).matches());
    }

    String name() {
        return name;
    }

    Protocol protocol() {
        return protocol;
    }

    Puller.SourceSummary summary() {
        return new Puller.SourceSummary(name, kind, base.toString());
    }

    /** The address as it may be shown and stored. A parameter with an empty value is a bare flag. */
    URI address(String path, Map<String, String> parameters) {
        String query = new TreeMap<>(parameters)
                .entrySet().stream()
                        .map(entry -> encoded(entry.getKey())
                                + (entry.getValue().isEmpty() ? "" : "=" + encoded(entry.getValue())))
                        .collect(Collectors.joining("&"));
        return URI.create(base + "/" + path + (query.isEmpty() ? "" : "?" + query));
    }

    URI withKey(URI address) {
        return key.isEmpty()
                ? address
                : URI.create(address + (address.getRawQuery() == null ? "?" : "&") + "api_key=" + key);
    }

    /** A reply may quote the request, so the key is taken out before anything else reads it. */
    byte[] withoutKey(byte[] reply) {
        return key.isEmpty()
                ? reply
                : new String(reply, StandardCharsets.ISO_8859_1)
                        .replace(key, "***")
                        .getBytes(StandardCharsets.ISO_8859_1);
    }

    boolean serves(URI address) {
        return base.getScheme().equalsIgnoreCase(address.getScheme())
                && base.getHost().equalsIgnoreCase(address.getHost())
                && port(base) == port(address)
                && address.getRawUserInfo() == null;
    }

    ProblemException failure(String what, String remedy) {
        return new ProblemException(ProblemType.SOURCE_FAILED, "The source '" + name + "' " + what, remedy);
    }

    private static int port(URI address) {
        int usual = "https".equalsIgnoreCase(address.getScheme()) ? 443 : 80;
        return address.getPort() < 0 ? usual : address.getPort();
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
