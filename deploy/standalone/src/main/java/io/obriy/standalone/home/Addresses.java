package io.obriy.standalone.home;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Where the three services listen: on loopback, at three ports in a row. */
public record Addresses(int firstPort) {

    public static final String LOOPBACK = "127.0.0.1";

    private static final int ATTEMPTS = 20;
    private static final int LOWEST_SPARE = 20_000;
    private static final int HIGHEST_SPARE = 30_000;

    /** For services that nobody else will call. The range is below the ports that systems lend to clients. */
    public static Addresses anyFree() {
        for (int attempt = 1; ; attempt++) {
            var tried = new Addresses(ThreadLocalRandom.current().nextInt(LOWEST_SPARE, HIGHEST_SPARE));
            try {
                tried.requireFree();
                return tried;
            } catch (LaunchException taken) {
                if (attempt == ATTEMPTS) {
                    throw taken;
                }
            }
        }
    }

    public URI data() {
        return at(0);
    }

    public URI forecast() {
        return at(1);
    }

    public URI scenario() {
        return at(2);
    }

    public void requireFree() {
        for (URI address : List.of(data(), forecast(), scenario())) {
            try (var socket = new ServerSocket()) {
                socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), address.getPort()));
            } catch (IOException taken) {
                boolean inUse = String.valueOf(taken.getMessage()).contains("in use");
                throw new LaunchException(
                        "Port " + address.getPort()
                                + (inUse ? " is in use" : " cannot be opened (" + taken.getMessage() + ")")
                                + ". Give --port the first of three free ports in a row.",
                        taken);
            }
        }
    }

    private URI at(int offset) {
        return URI.create("http://" + LOOPBACK + ":" + (firstPort + offset));
    }
}
