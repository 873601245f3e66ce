package io.obriy.standalone;

import io.obriy.standalone.home.Addresses;
import io.obriy.standalone.home.Home;
import io.obriy.standalone.home.LaunchException;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The Obriy that another process runs in a home. */
final class RunningServer {

    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final int TIMEOUT_MILLIS = 5_000;

    private RunningServer() {}

    /** Its addresses, once it is ready. Empty if there is none, or if it stops first. */
    static Optional<Addresses> in(Home home) throws IOException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (home.isClaimed()) {
            Optional<Addresses> ready = home.announced().filter(RunningServer::isReady);
            if (ready.isPresent()) {
                return ready;
            }
            if (Instant.now().isAfter(deadline)) {
                throw new LaunchException("The Obriy that is running in the home " + home.root()
                        + " does not answer. Stop it, or choose another with --home.");
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return Optional.empty();
    }

    private static boolean isReady(Addresses addresses) {
        try {
            var probe = (HttpURLConnection) addresses
                    .scenario()
                    .resolve("/actuator/health/readiness")
                    .toURL()
                    .openConnection(Proxy.NO_PROXY);
            probe.setConnectTimeout(TIMEOUT_MILLIS);
            probe.setReadTimeout(TIMEOUT_MILLIS);
            try {
                return probe.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                probe.disconnect();
            }
        } catch (IOException notListening) {
            return false;
        }
    }
}
