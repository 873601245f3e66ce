package io.obriy.forecast.kind;

import io.obriy.engine.change.Judged;
import io.obriy.engine.change.Part;
import io.obriy.forecast.model.Judgment;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a run hands the engine as tunes, by where it came from. */
record TuneList(List<Tune> own, List<Tune> assumptions, List<Judgment> judgments) {

    private static final Pattern TUNE = Pattern.compile("tunes\\[(\\d+)](\\.values)?");

    /** The request's tunes and assumptions. */
    List<Tune> requested() {
        return Stream.concat(own.stream(), assumptions.stream()).toList();
    }

    List<Tune> standing() {
        return judgments.stream().map(Judgment::tune).toList();
    }

    List<Tune> all() {
        return Stream.concat(requested().stream(), standing().stream()).toList();
    }

    /** All of them as the parts of a comparison. The labels are those of the request's own. */
    List<Judged> judged(@Nullable List<TuneLabel> labels) {
        List<Judged> judged = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            Tune tune = own.get(i);
            TuneLabel label =
                    labels == null ? TuneLabel.NONE : Objects.requireNonNullElse(labels.get(i), TuneLabel.NONE);
            judged.add(new Judged(Part.ofTune(tune.variable(), label.team(), label.id()), tune));
        }
        assumptions.forEach(tune -> judged.add(new Judged(Part.of(Part.Kind.ASSUMPTION, tune.variable()), tune)));
        judgments.forEach(
                standing -> judged.add(new Judged(Part.of(Part.Kind.JUDGMENT, standing.name()), standing.tune())));
        return judged;
    }

    /** The engine knows only {@code tunes[i]}; this names assumptions and judgments as the client knows them. */
    List<Fault> blame(InvalidInputException invalid) {
        return invalid.faults().stream()
                .map(fault -> Judgment.blame(fault, own.size() + assumptions.size(), judgments))
                .map(fault -> new Fault(
                        fault.field() == null ? null : nameAssumptions(fault.field()),
                        fault.line(),
                        fault.column(),
                        nameAssumptions(fault.cause()),
                        fault.remedy()))
                .toList();
    }

    private String nameAssumptions(String text) {
        return TUNE.matcher(text).replaceAll(tune -> {
            int index = Integer.parseInt(tune.group(1)) - own.size();
            boolean assumed = index >= 0 && index < assumptions.size();
            return Matcher.quoteReplacement(
                    assumed ? "assumptions." + assumptions.get(index).variable() : tune.group());
        });
    }
}
