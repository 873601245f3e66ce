package io.obriy.kit.web;

import io.obriy.kit.problem.Problem;
import io.obriy.kit.problem.ProblemType;
import io.obriy.kit.problem.ProblemWriter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsProcessor;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.cors.DefaultCorsProcessor;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Lets pages of the listed origins read replies. Any other request passes untouched, for its token to decide: refusing
 * it by its origin would also refuse a service's own pages behind a proxy.
 */
final class CrossOrigin extends OncePerRequestFilter {

    private static final Pattern ORIGIN = Pattern.compile("\\*|https?://([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?/?");

    private final CorsConfiguration allowed = new CorsConfiguration();
    private final CorsProcessor processor = new DefaultCorsProcessor();
    private final boolean on;

    /** The origins have commas between them. */
    CrossOrigin(String origins) {
        List<String> listed = Arrays.stream(origins.split(",", -1))
                .map(String::strip)
                .filter(origin -> !origin.isEmpty())
                .map(CrossOrigin::asBrowsersSendIt)
                .toList();
        on = !listed.isEmpty();
        allowed.setAllowedOrigins(listed);
        allowed.addAllowedMethod(CorsConfiguration.ALL);
        allowed.addAllowedHeader(CorsConfiguration.ALL);
        allowed.setExposedHeaders(List.of(
                HttpHeaders.ETAG,
                HttpHeaders.LOCATION,
                HttpHeaders.RETRY_AFTER,
                HttpHeaders.CONTENT_DISPOSITION,
                HttpHeaders.WWW_AUTHENTICATE,
                "Obriy-Run",
                "Obriy-Stale"));
        allowed.setMaxAge(Duration.ofMinutes(10));
    }

    private static String asBrowsersSendIt(String origin) {
        String lower = origin.toLowerCase(Locale.ROOT);
        if (!ORIGIN.matcher(lower).matches()) {
            throw new IllegalStateException("'" + origin + "' in OBRIY_CORS_ORIGINS is not an origin."
                    + " Write it as https://HOST or https://HOST:PORT, with no path, or give * for any.");
        }
        return lower.replaceFirst(lower.startsWith("https:") ? "(:443)?/?$" : "(:80)?/?$", "");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        boolean preflight = CorsUtils.isPreFlightRequest(request);
        if (on) {
            response.addHeader(HttpHeaders.VARY, HttpHeaders.ORIGIN);
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin != null && allowed.checkOrigin(origin) != null) {
            if (processor.processRequest(allowed, request, response) && !preflight) {
                chain.doFilter(request, response);
            }
        } else if (preflight) {
            Problem refusal = Problem.of(
                    ProblemType.FORBIDDEN,
                    "Pages of this origin may not call the service",
                    "Add the origin to OBRIY_CORS_ORIGINS.");
            ProblemWriter.write(refusal, request, response);
        } else {
            chain.doFilter(request, response);
        }
    }
}
