package io.obriy.kit.web;

import jakarta.servlet.http.HttpServletRequest;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How long a client will wait for work to end, from {@code Prefer: wait=SECONDS} (RFC 7240). */
public record PreferredWait(Duration duration) {

    public static final String HEADER = "Prefer";
    public static final PreferredWait NONE = new PreferredWait(Duration.ZERO);

    static final int MOST_SECONDS = 600;
    private static final Pattern WAIT =
            Pattern.compile("(?:^|[,;])\\s*wait\\s*=\\s*\"?(\\d+)", Pattern.CASE_INSENSITIVE);
    private static final long FIRST_PAUSE_MILLIS = 5;
    private static final long LONGEST_PAUSE_MILLIS = 250;

    static PreferredWait read(HttpServletRequest request) {
        Matcher wait = WAIT.matcher(String.join(",", Collections.list(request.getHeaders(HEADER))));
        if (!wait.find()) {
            return NONE;
        }
        BigInteger seconds = new BigInteger(wait.group(1)).min(BigInteger.valueOf(MOST_SECONDS));
        return new PreferredWait(Duration.ofSeconds(seconds.longValue()));
    }

    public boolean isRequested() {
        return !duration.isZero();
    }

    /** Looks until the work has ended or the time is up, and gives what it last saw. */
    public <T> T until(Supplier<T> look, Predicate<T> ended) {
        return until(look, ended, Thread::sleep);
    }

    /** As the other form, with a pause that news of the work may cut short. */
    public <T> T until(Supplier<T> look, Predicate<T> ended, Pause pause) {
        long deadline = System.nanoTime() + duration.toNanos();
        for (long millis = FIRST_PAUSE_MILLIS; ; millis = Math.min(2 * millis, LONGEST_PAUSE_MILLIS)) {
            T seen = look.get();
            if (ended.test(seen) || System.nanoTime() - deadline >= 0) {
                return seen;
            }
            try {
                pause.forAtMost(millis);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                return seen;
            }
        }
    }

    /** The rest between two looks. */
    @FunctionalInterface
    public interface Pause {
        void forAtMost(long millis) throws InterruptedException;
    }
}
