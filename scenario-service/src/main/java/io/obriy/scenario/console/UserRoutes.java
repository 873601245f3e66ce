package io.obriy.scenario.console;

import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Tells a client what its token means here, since the claims that hold the role and team are settings. */
@RestController
@Tag(name = "Users")
class UserRoutes {

    record User(
            String subject,
            String name,
            String role,
            @Nullable String team) {}

    @GetMapping("/api/v1/me")
    @Requires(Role.READER)
    @Operation(summary = "The caller's name, role and team, as read from the token")
    User readUser(Caller caller) {
        return new User(caller.subject(), caller.name(), caller.role().toString(), caller.team());
    }
}
