package io.obriy.standalone.demo;

import io.obriy.kit.security.LocalKey;
import io.obriy.kit.security.Role;
import io.obriy.standalone.home.Addresses;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;

/** Gives the set-up a client of each service, with a token as any other client has. */
public final class Clients {

    /** The author of what the commands do as a forecaster. */
    public static final String FORECASTER = "demo@core";

    private static final Duration TOKEN_LIFE = Duration.ofHours(1);

    private final Addresses addresses;
    private final LocalKey key;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public Clients(Addresses addresses, LocalKey key) {
        this.addresses = addresses;
        this.key = key;
    }

    public Client data() {
        return forecaster(addresses.data());
    }

    public Client forecast() {
        return forecaster(addresses.forecast());
    }

    public Client scenario() {
        return forecaster(addresses.scenario());
    }

    Client scenarioAsContributor(String team) {
        return client(addresses.scenario(), Role.CONTRIBUTOR, team);
    }

    private Client forecaster(URI service) {
        return client(service, Role.FORECASTER, "core");
    }

    private Client client(URI service, Role role, String team) {
        return new Client(http, service, key.token("demo@" + team, role, team, TOKEN_LIFE));
    }
}
