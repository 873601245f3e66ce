package io.obriy.scenario.round;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import io.obriy.series.fault.Fault;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** The entity tags of rounds and scenarios. A tag begins with the revision, and only that counts in If-Match. */
public final class IfMatch {

    private static final String CHECKED = IfMatch.class.getName();

    private IfMatch() {}

    public static String tag(int revision) {
        return "\"" + revision + "\"";
    }

    /** For a reply that can change within a revision, as a scenario's does when it is run. */
    public static String tag(int revision, Object variant) {
        return "\"" + revision + "." + variant + "\"";
    }

    /** For a request that makes a round: no tag can be that of what it then changes. */
    public static void ignore() {
        takeHeader();
    }

    /** Tests the current request's If-Match, if it has one, before its first change: its later ones follow its own. */
    static void check(int revision) {
        check(takeHeader(), revision);
    }

    private static String takeHeader() {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                && current.getRequest().getAttribute(CHECKED) == null) {
            HttpServletRequest request = current.getRequest();
            request.setAttribute(CHECKED, true);
            return String.join(",", Collections.list(request.getHeaders(HttpHeaders.IF_MATCH)));
        }
        return "";
    }

    /** Proxies that compress a reply weaken its tag, and shells strip its quotes; neither changes the revision. */
    static void check(String header, int revision) {
        Pattern matching = Pattern.compile("\\*|(W/)?\"?" + revision + "(\\.[\\w-]+)?\"?");
        if (!header.isBlank()
                && Arrays.stream(header.split(",", -1)).map(String::strip).noneMatch(matching.asMatchPredicate())) {
            throw new ProblemException(
                    ProblemType.PRECONDITION_FAILED,
                    List.of(Fault.inField(
                            HttpHeaders.IF_MATCH,
                            "The tag is not that of the current revision, " + revision,
                            "Read it again, see what has changed, and send its new ETag.")));
        }
    }
}
