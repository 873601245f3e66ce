package io.obriy.kit.client;

import java.net.http.HttpClient;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import tools.jackson.databind.json.JsonMapper;

/** Makes the clients of other services. */
public final class ServiceClients {

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(3);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();
    private final JsonMapper json;
    private final Duration timeout;

    ServiceClients(JsonMapper json, @Value("${obriy.client-timeout}") Duration timeout) {
        this.json = json;
        this.timeout = timeout;
    }

    /** A client of the service at {@code url}, which problems call by {@code name}, such as "data service". */
    public ServiceClient to(String name, String url) {
        if (!url.matches("https?://.+")) {
            throw new IllegalArgumentException("The address of the " + name + " is '" + url + "', not an HTTP URL");
        }
        return new ServiceClient(name, url.replaceAll("/+$", ""), http, json, timeout);
    }
}
