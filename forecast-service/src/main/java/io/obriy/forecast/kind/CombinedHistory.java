package io.obriy.forecast.kind;

import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.data.RunData;
import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.Member;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The observations of all members of a combination, as of one moment, each under its member's name. */
final class CombinedHistory {
    private CombinedHistory() {}

    static History of(Submission submission, CombinationModel model, DataRequest request, Span span) {
        List<History> histories = new ArrayList<>();
        List<Series> observations = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        DataRequest moment = request;
        for (Member member : model.members()) {
            String recipe = request.recipe() == null ? member.pin().recipe() : request.recipe();
            History own;
            try {
                own = History.of(
                        MemberForecast.submission(member, submission),
                        member.model(),
                        request.series() == null ? moment.withRecipe(recipe, request.version()) : request,
                        span);
            } catch (InvalidInputException refused) {
                throw new InvalidInputException(member.blame(refused.faults()));
            }
            moment = own.data().pinned();
            histories.add(own);
            observations.addAll(member.qualified(own.data().databank()));
            own.warnings().forEach(warning -> warnings.add(member.name() + ": " + warning));
        }
        var data = new RunData(
                Databank.of(observations),
                request.series() == null
                        ? moment.withRecipe(
                                request.recipe(), request.recipe() == null ? request.version() : moment.version())
                        : request,
                histories.stream()
                        .flatMap(own -> own.data().vintages().stream())
                        .distinct()
                        .toList(),
                List.of());

        return new History(
                latest(histories.stream().map(History::from).toList()),
                latest(histories.stream().map(History::start).toList()),
                data,
                warnings);
    }

    /** Models that state no frequency take that of their data, so only the data show that they differ. */
    static Period latest(List<Period> periods) {
        if (periods.stream().map(Period::frequency).distinct().count() > 1) {
            throw new InvalidInputException(
                    Fault.inField("data", "The members' data are of different frequencies", "Give data of one."));
        }
        return Collections.max(periods);
    }
}
