package io.obriy.scenario.round;

import io.obriy.kit.web.ResourceName;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the fields of a request as a client sent them, and reports all their faults together. */
public final class RequestFields {

    private static final int LONGEST_REMARK = 10_000;

    private final Faults faults = new Faults();

    public void refuse(String field, String cause, String remedy) {
        faults.add(Fault.inField(field, cause, remedy));
    }

    public void addAll(List<Fault> found) {
        faults.addAll(found);
    }

    public void require(String field, @Nullable Object value, String remedy) {
        if (value == null || (value instanceof String text && text.isBlank())) {
            refuse(field, "The " + field + " is missing", remedy);
        }
    }

    /** Checks the free text that a person attaches to a change. */
    public void checkRemark(String field, @Nullable String text) {
        if (text != null && text.length() > LONGEST_REMARK) {
            refuse(field, "The " + field + " is longer than " + LONGEST_REMARK + " characters", "Shorten it.");
        }
        if (text != null && text.indexOf('\0') >= 0) {
            refuse(field, "The " + field + " holds a NUL character", "Remove it.");
        }
    }

    public void throwIfAny() {
        faults.throwIfAny();
    }

    void checkNoNull(String field, @Nullable List<String> names) {
        if (names != null && names.stream().anyMatch(Objects::isNull)) {
            refuse(field, "A name is null", "Leave it out.");
        }
    }

    void checkParameters(@Nullable Map<String, Double> parameters) {
        if (parameters != null) {
            parameters.forEach((parameter, value) -> {
                if (value == null || !Double.isFinite(value)) {
                    refuse("parameters." + parameter, "The value is not a number", "Give one, or leave it out.");
                }
            });
        }
    }

    void requireName(String field, String kind, @Nullable String name) {
        if (name == null) {
            require(field, null, "Give the name of the " + kind + ".");
        }
        checkName(field, kind, name);
    }

    void checkName(String field, String kind, @Nullable String name) {
        try {
            if (name != null) {
                ResourceName.check(kind, name);
            }
        } catch (InvalidInputException invalid) {
            invalid.faults().forEach(fault -> refuse(field, fault.cause(), fault.remedy()));
        }
    }
}
