package io.obriy.scenario.console;

import java.net.URI;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a browser finds the other two services, which in a cluster is not where this service finds them. */
record BrowserAddresses(URI dataUrl, URI forecastUrl) {

    /** Scripts, styles and fonts come from this service alone, and no string may become markup. */
    String contentSecurityPolicy() {
        String services = Stream.of(dataUrl, forecastUrl)
                .filter(URI::isAbsolute)
                .map(url -> " " + url.getScheme() + "://" + url.getRawAuthority())
                .distinct()
                .collect(Collectors.joining());
        return String.join(
                "; ",
                "default-src 'none'",
                "script-src 'self'",
                "style-src 'self'",
                "font-src 'self'",
                "img-src 'self' blob:",
                "connect-src 'self'" + services,
                "base-uri 'none'",
                "form-action 'none'",
                "frame-ancestors 'none'",
                "require-trusted-types-for 'script'",
                "trusted-types default");
    }
}
