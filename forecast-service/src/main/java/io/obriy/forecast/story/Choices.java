package io.obriy.forecast.story;

import io.obriy.engine.story.View;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads query parameters that name one of a few options. After a fault, the first option stands in. */
final class Choices {

    private Choices() {}

    static View view(String annual, String transform, Faults faults) {
        return new View(
                one("annual", annual, View.Annual.values(), faults),
                one("transform", transform, View.Transform.values(), faults));
    }

    static <E extends Enum<E>> E one(String field, String given, E[] options, Faults faults) {
        List<String> names = Arrays.stream(options)
                .map(option -> option.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        if (!names.contains(given)) {
            faults.add(Fault.inField(field, "There is no option '" + given + "'", Names.suggest(given, names)));
        }
        return options[Math.max(0, names.indexOf(given))];
    }
}
