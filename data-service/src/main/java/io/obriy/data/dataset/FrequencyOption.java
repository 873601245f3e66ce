package io.obriy.data.dataset;

import io.obriy.series.Frequency;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code frequency} of a query. */
final class FrequencyOption {

    private FrequencyOption() {}

    static @Nullable Frequency read(@Nullable String word) {
        if (word == null) {
            return null;
        }
        List<String> words =
                Stream.of(Frequency.values()).map(Frequency::toString).toList();
        if (!words.contains(word)) {
            throw new InvalidInputException(
                    Fault.inField("frequency", "'" + word + "' is not a frequency", Names.suggest(word, words)));
        }
        return Frequency.valueOf(word.toUpperCase(Locale.ROOT));
    }
}
