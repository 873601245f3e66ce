package io.obriy.kit.security;

import com.fasterxml.jackson.annotation.JsonValue;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a caller may do. Each role includes those before it. */
public enum Role {
    READER,
    CONTRIBUTOR,
    FORECASTER,
    ADMIN;

    public static Role parse(String name) {
        return find(name)
                .orElseThrow(() -> new InvalidInputException(Fault.of(
                        "There is no role '" + name + "'",
                        Names.suggest(
                                name,
                                Arrays.stream(values()).map(Role::toString).toList()))));
    }

    static Optional<Role> find(String name) {
        return Arrays.stream(values())
                .filter(role -> role.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
