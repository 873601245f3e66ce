package io.obriy.forecast.combination;

import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.Member;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The tunes of a combination that one member takes, in its own names.
 *
 * @param positions where each of them stands among all the tunes
 */
public record RoutedTunes(Member member, List<Tune> tunes, List<Integer> positions) {
    private static final Pattern TUNE = Pattern.compile("tunes\\[(\\d+)]");

    /** Of the shocks that a fix names, the member moves those that it has. */
    public static RoutedTunes of(Member member, List<Tune> all) {
        List<Tune> tunes = new ArrayList<>();
        List<Integer> positions = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Tune tune = all.get(i);
            Optional<String> own = member.find(tune.variable());
            if (own.isPresent()) {
                tunes.add(renamed(tune, own.get(), shocksOf(member, tune)));
                positions.add(i);
            }
        }
        return new RoutedTunes(member, tunes, positions);
    }

    /** A member's own tune, as one of the combination that no other member takes. */
    public static Tune confinedTo(Member member, Tune tune) {
        return renamed(tune, member.qualified(tune.variable()), shocks(tune));
    }

    /** The faults of tunes that no member takes, or that would not hold in the combination. */
    public static List<Fault> faults(CombinationModel model, List<Tune> all) {
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Tune tune = all.get(i);
            String field = "tunes[" + i + "]";
            List<Member> takers = takers(model, tune);
            if (takers.isEmpty()) {
                faults.add(unknown(model, field + ".variable", "variable or shock", tune.variable()));
                continue;
            }
            shocks(tune).stream()
                    .filter(shock -> takers.stream()
                            .allMatch(member -> member.find(shock).isEmpty()))
                    .forEach(shock -> faults.add(unknown(model, field + ".shocks", "shock", shock)));
            takers.stream()
                    .filter(member ->
                            !shocks(tune).isEmpty() && shocksOf(member, tune).isEmpty())
                    .forEach(member -> faults.add(Fault.inField(
                            field + ".shocks",
                            "The member '" + member.name() + "' has none of these shocks, so it cannot hold "
                                    + tune.variable(),
                            "Name one of its shocks too, or leave out 'shocks'.")));
            if (tune.transform() != null
                    && !model.isInLogs(tune.variable())
                    && takers.stream()
                            .anyMatch(member -> member.model()
                                    .isInLogs(member.find(tune.variable()).orElseThrow()))) {
                faults.add(Fault.inField(
                        field,
                        "Only some members have " + tune.variable() + " in logs, so its change means different things",
                        "Tune its value in each period."));
            }
        }
        return faults;
    }

    /** Tells of the tunes that leave some members as they were, unless they name their member. */
    public static List<String> warnings(CombinationModel model, List<Tune> all) {
        return all.stream()
                .filter(tune -> takers(model, tune).size() < model.members().size())
                .filter(tune -> model.members().stream()
                        .allMatch(member -> member.unqualified(tune.variable()).isEmpty()))
                .map(tune -> "Only "
                        + Names.list(
                                takers(model, tune).stream().map(Member::name).toList())
                        + " took the tune of " + tune.variable()
                        + ", so it moves the combination by no more than their weight.")
                .distinct()
                .toList();
    }

    /** The member's faults, with its tunes numbered as the combination's. */
    public List<Fault> blame(InvalidInputException invalid) {
        return member.blame(invalid.faults().stream()
                .map(fault -> new Fault(
                        fault.field() == null ? null : renumbered(fault.field()),
                        null,
                        null,
                        renumbered(fault.cause()),
                        renumbered(fault.remedy())))
                .toList());
    }

    private String renumbered(String text) {
        return TUNE.matcher(text).replaceAll(tune -> {
            int own = Integer.parseInt(tune.group(1));
            return own < positions.size() ? "tunes[" + positions.get(own) + "]" : tune.group();
        });
    }

    private static Fault unknown(CombinationModel model, String field, String what, String name) {
        List<String> plain = model.tunable().stream()
                .filter(known -> known.contains(".") == name.contains("."))
                .toList();
        return Fault.inField(field, "No member can take the " + what + " '" + name + "'", Names.suggest(name, plain));
    }

    private static List<Member> takers(CombinationModel model, Tune tune) {
        return model.members().stream()
                .filter(member -> member.find(tune.variable()).isPresent())
                .toList();
    }

    private static List<String> shocks(Tune tune) {
        return tune instanceof Tune.Fix fix ? fix.shocks() : List.of();
    }

    private static List<String> shocksOf(Member member, Tune tune) {
        return shocks(tune).stream()
                .flatMap(shock -> member.find(shock).stream())
                .distinct()
                .toList();
    }

    private static Tune renamed(Tune tune, String variable, List<String> shocks) {
        if (tune instanceof Tune.Soft soft) {
            return new Tune.Soft(
                    variable,
                    soft.values(),
                    soft.std(),
                    soft.anticipated(),
                    soft.announced(),
                    soft.transform(),
                    soft.quantile());
        }
        return tune instanceof Tune.Fix
                ? new Tune.Fix(variable, tune.values(), shocks, tune.anticipated(), tune.announced(), tune.transform())
                : new Tune.Shock(variable, tune.values(), tune.anticipated(), tune.announced());
    }
}
