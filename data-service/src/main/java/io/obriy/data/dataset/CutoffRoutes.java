package io.obriy.data.dataset;

import io.obriy.data.vintage.StorageClock;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.AsOf;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Tells a client, at little cost, whether what it has read still holds. */
@RestController
@Tag(name = "Datasets")
@Requires(Role.READER)
class CutoffRoutes {

    private final StorageClock clock;

    CutoffRoutes(StorageClock clock) {
        this.clock = clock;
    }

    @Operation(
            summary = "Read the last release and the last storage that a read would see, which tell if anything is new")
    @GetMapping("/api/v1/cutoff")
    StorageClock.Reach getCutoff(
            @RequestParam(required = false) @Nullable AsOf asOf,
            @RequestParam(required = false) @Nullable AsOf storedBy) {
        return clock.reach(clock.cutoff(asOf, storedBy));
    }
}
