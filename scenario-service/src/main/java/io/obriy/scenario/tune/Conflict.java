package io.obriy.scenario.tune;

import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The live tunes of one scenario that set one variable in one period. */
record Conflict(String variable, Period period, List<Claim> tunes) {

    record Claim(
            UUID id, Status status, String author, @Nullable String team, double value, String reason) {}

    static List<Conflict> in(Ledger ledger) {
        Map<String, Map<Period, List<Claim>>> claims = new TreeMap<>();
        for (TuneHistory tune :
                ledger.own().stream().filter(TuneHistory::isLive).toList()) {
            ledger.rivals(tune).stream()
                    .flatMap(rival -> Contents.shared(tune.content(), rival.content()).stream())
                    .distinct()
                    .forEach(period -> claims.computeIfAbsent(tune.content().variable(), unused -> new TreeMap<>())
                            .computeIfAbsent(period, unused -> new ArrayList<>())
                            .add(new Claim(
                                    tune.id(),
                                    tune.status(),
                                    tune.author().name(),
                                    tune.author().team(),
                                    Contents.valueIn(tune.content(), period).orElseThrow(),
                                    tune.reason())));
        }
        List<Conflict> conflicts = new ArrayList<>();
        claims.forEach((variable, byPeriod) ->
                byPeriod.forEach((period, tunes) -> conflicts.add(new Conflict(variable, period, tunes))));
        return conflicts;
    }
}
