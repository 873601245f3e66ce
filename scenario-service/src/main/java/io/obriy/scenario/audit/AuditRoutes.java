package io.obriy.scenario.audit;

import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.PreferredWait;
import io.obriy.scenario.round.RequestFields;
import io.obriy.scenario.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Audit")
@Requires(Role.READER)
class AuditRoutes {

    private static final int MOST_EVENTS = 1000;

    private final Rounds rounds;
    private final Trail trail;

    AuditRoutes(Rounds rounds, Trail trail) {
        this.rounds = rounds;
        this.trail = trail;
    }

    /** Some events, and the cursor to send as {@code after} for the next. */
    record Feed(List<Event> items, String cursor) {}

    @GetMapping("/rounds/{round}/events")
    @Operation(summary = "List a round's audit trail, oldest first: its revisions and its runs")
    Paged<Event> listEvents(Caller caller, @PathVariable String round, Paging paging) {
        return trail.of(rounds.find(caller, round), paging);
    }

    @GetMapping("/events")
    @Operation(
            summary =
                    "Follow all rounds from a cursor, waiting for news if that is preferred; a reader gets the publications")
    Feed followEvents(
            Caller caller,
            PreferredWait wait,
            @RequestParam(defaultValue = "0") String after,
            @RequestParam(defaultValue = "100") int size) {
        var fields = new RequestFields();
        if (!after.matches("\\d{1,18}")) {
            fields.refuse(
                    "after", "'" + after + "' is not a cursor", "Send the cursor of the last reply, or none to begin.");
        }
        if (size < 1 || size > MOST_EVENTS) {
            fields.refuse("size", "The size is " + size, "Give a whole number from 1 to " + MOST_EVENTS + ".");
        }
        fields.throwIfAny();
        List<Event> events = wait.until(
                () -> trail.after(Long.parseLong(after), !Rounds.seesDrafts(caller), size), found -> !found.isEmpty());
        // The cursor moves only with what the caller is shown, so it tells a reader nothing of work in progress.
        return new Feed(
                events, events.isEmpty() ? after : events.get(events.size() - 1).cursor());
    }
}
