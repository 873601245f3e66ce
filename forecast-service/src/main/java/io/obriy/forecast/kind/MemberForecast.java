package io.obriy.forecast.kind;

import io.obriy.forecast.combination.RoutedTunes;
import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.Judgment;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.forecast.model.Member;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.forecast.model.Models;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.tune.Tune;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** One member's part in a forecast of a combination, as a request of its own. */
record MemberForecast(Member member, ForecastRequest request, RoutedTunes routed) {

    /** Takes from the combination's request what the member has a use for, and from {@code tunes} those that it can. */
    static MemberForecast of(
            Member member,
            ForecastRequest whole,
            Map<String, Double> overrides,
            List<Tune> tunes,
            List<String> variables) {
        var routed = RoutedTunes.of(member, tunes);
        var request = new ForecastRequest();
        request.model = member.pin().model();
        request.modelVersion = member.pin().version();
        request.parameterSet = member.pin().parameterSet();
        request.parameterSetVersion = member.pin().parameterSetVersion();
        request.parameters = member.own(overrides);
        request.variables = variables.stream().map(member::nameOf).distinct().toList();
        request.from = whole.from;
        request.start = whole.start;
        request.horizon = whole.horizon;
        request.seed = whole.seed;
        request.tunes = routed.tunes();
        request.judgments = whole.judgments;
        request.realTime = whole.realTime;
        request.withoutJudgments = whole.withoutJudgments.stream()
                .filter(judgmentsOf(member.model()).stream().map(Judgment::name).toList()::contains)
                .toList();
        if (samples(member.model())) {
            request.sampler = whole.sampler;
        }
        if (simulates(member.model())) {
            request.paths = whole.paths;
        }
        Map<String, Map<String, Double>> sizes = new LinkedHashMap<>();
        whole.shockSizes.forEach((shock, byPeriod) -> member.find(shock).ifPresent(own -> sizes.put(own, byPeriod)));
        request.shockSizes = sizes;
        return new MemberForecast(member, request, routed);
    }

    static Submission submission(Member member, Submission whole) {
        return whole.with(whole.data().ofMember(member::own));
    }

    /** Whether it takes a number of paths, or has a member that does. */
    static boolean simulates(LoadedModel model) {
        return model instanceof CombinationModel combination
                ? combination.members().stream().anyMatch(member -> simulates(member.model()))
                : model.family() != ModelFamily.STRUCTURAL;
    }

    /** Whether it is a BVAR, or has one among its members. */
    static boolean samples(LoadedModel model) {
        return model instanceof CombinationModel combination
                ? combination.members().stream().anyMatch(member -> samples(member.model()))
                : model.family() == ModelFamily.BVAR;
    }

    /** A model's standing judgments, or those of all its members. */
    static List<Judgment> judgmentsOf(LoadedModel model) {
        return model instanceof CombinationModel combination
                ? combination.members().stream()
                        .flatMap(member -> judgmentsOf(member.model()).stream())
                        .toList()
                : Stream.concat(model.settings().judgments().stream(), model.settings().announcements().stream())
                        .toList();
    }

    /** Has the request say what resolving settled, and gives the member's part of what the run has stored. */
    Execution restore(Execution whole, Execution.Progress progress) {
        Inputs.OfMember own = whole.inputs().members().get(member.name());
        if (own == null) {
            throw new InvalidInputException(Fault.inField(
                    "inputs", "The run holds nothing of the member '" + member.name() + "'", "Submit it again."));
        }
        request.from = own.from();
        request.sampler = own.sampler();
        request.paths = own.paths();
        return new Execution(
                whole.models(), own.inputs(), member.own(whole.data()), whole.runs(), whole.posteriors(), progress);
    }

    /** Asks something of the member's family. What it refuses is thrown as the combination's fault. */
    <T> T ask(Models models, Function<Method, T> question) {
        try {
            return question.apply(request.method(models));
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(routed.blame(refused));
        }
    }

    void checkWithoutData() {
        var chosen = new Chosen(
                member.pin().model(),
                member.pin().version(),
                member.model(),
                member.set(),
                member.set().with(request.parameters));
        try {
            Family.methodFor(request, chosen).checkWithoutData();
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(routed.blame(refused));
        }
    }
}
