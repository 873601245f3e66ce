package io.obriy.kit.web;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.regex.Pattern;

/** The rule for a name that becomes part of an address. */
public final class ResourceName {

    private static final Pattern VALID = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}._-]{0,99}");

    private ResourceName() {}

    /** Gives the name back if a {@code kind} of thing, such as a model, may have it. */
    public static String check(String kind, String name) {
        if (!VALID.matcher(name).matches()) {
            throw new InvalidInputException(Fault.inField(
                    "name",
                    "'" + name + "' cannot be the name of a " + kind,
                    "Use up to 100 letters, digits, dots, hyphens and underscores, starting with a letter or digit."));
        }
        return name;
    }
}
