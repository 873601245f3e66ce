package io.obriy.standalone.home;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;

/** Where the three services listen: on loopback, at three ports in a row. */
public record Addresses(int firstPort) {

    public static final String LOOPBACK = "127.0.0.1";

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
