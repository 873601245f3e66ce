package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What belongs to a model but has no place in its file.
 *
 * @param recipe the recipe of the data service that gives its data
 * @param frequency what one period of the model is; without it, a run may have any
 * @param from where history begins unless a run says otherwise
 * @param parameterSet the set that a run uses unless it names another
 * @param parameterSetVersion pinned when the settings are stored, so that a model version fixes every number
 * @param judgments tunes on history
 * @param announcements tunes on the future, which apply to forecasts made once they are known
 * @param effectiveness the defaults of that kind of run
 * @param backtest likewise
 * @param report what reports and charts show
 * @param members those of a combination, pinned when it is stored, whatever is sent
 */
public record ModelSettings(
        @Nullable String description,
        @Nullable String recipe,
        @Nullable Frequency frequency,
        @Nullable Period from,
        @Nullable String parameterSet,
        @Nullable Integer parameterSetVersion,

        @Schema(requiredMode = Schema.RequiredMode.NOT_REQUIRED)
        List<Judgment> judgments,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Judgment> announcements,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable EffectivenessSettings effectiveness,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable BacktestSettings backtest,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ReportSettings report,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<MemberPin> members) {

    static final ModelSettings NONE =
            new ModelSettings(null, null, null, null, null, null, List.of(), List.of(), null, null, null);

    public ModelSettings {
        judgments = Objects.requireNonNullElse(judgments, List.of());
        announcements = Objects.requireNonNullElse(announcements, List.of());
        Faults faults = new Faults();
        if (frequency == null && (from != null || !judgments.isEmpty() || !announcements.isEmpty())) {
            faults.add(Fault.inField(
                    "frequency",
                    "A first period or a judgment needs the model's frequency",
                    "Give it: \"quarterly\"."));
        } else if (from != null && from.frequency() != frequency) {
            faults.add(Fault.inField("from", from + " is not " + frequency, "Give a period of the model's frequency."));
        }
        Set<String> names = new HashSet<>();
        for (int i = 0; i < judgments.size(); i++) {
            if (judgments.get(i) == null || !names.add(judgments.get(i).name())) {
                faults.add(Fault.inField(
                        "judgments[" + i + "]", "The judgment is null or repeats a name", "Give each its own name."));
            }
        }
        for (int i = 0; i < announcements.size(); i++) {
            Judgment announcement = announcements.get(i);
            String field = "announcements[" + i + "]";
            if (announcement == null || !names.add(announcement.name())) {
                faults.add(
                        Fault.inField(field, "The announcement is null or repeats a name", "Give each its own name."));
            } else if (announcement.known() == null) {
                faults.add(Fault.inField(
                        field + ".known", "The announcement has no date", "Give the period in which it was made."));
            }
        }
        faults.throwIfAny();
        judgments = List.copyOf(judgments);
        announcements = List.copyOf(announcements);
        members = Objects.requireNonNullElse(members, List.of());
    }

    ModelSettings(
            @Nullable String description,
            @Nullable String recipe,
            @Nullable Frequency frequency,
            @Nullable Period from,
            @Nullable String parameterSet,
            @Nullable Integer parameterSetVersion,
            List<Judgment> judgments,
            List<Judgment> announcements,
            @Nullable EffectivenessSettings effectiveness,
            @Nullable BacktestSettings backtest,
            @Nullable ReportSettings report) {
        this(
                description,
                recipe,
                frequency,
                from,
                parameterSet,
                parameterSetVersion,
                judgments,
                announcements,
                effectiveness,
                backtest,
                report,
                List.of());
    }

    ModelSettings with(@Nullable String otherRecipe, List<MemberPin> pins) {
        return new ModelSettings(
                description,
                otherRecipe,
                frequency,
                from,
                parameterSet,
                parameterSetVersion,
                judgments,
                announcements,
                effectiveness,
                backtest,
                report,
                pins);
    }

    ModelSettings withMembers(List<MemberPin> pins) {
        return with(recipe, pins);
    }

    public BacktestSettings backtestOrNone() {
        return Objects.requireNonNullElse(backtest, BacktestSettings.NONE);
    }

    /** These settings, with what a file states where they are open. */
    ModelSettings over(ModelSettings file) {
        return new ModelSettings(
                description == null ? file.description : description,
                recipe == null ? file.recipe : recipe,
                frequency == null ? file.frequency : frequency,
                from == null && (frequency == null || frequency == file.frequency) ? file.from : from,
                parameterSet,
                parameterSetVersion,
                judgments,
                announcements,
                effectiveness,
                backtest == null ? file.backtest : backtest,
                report);
    }

    ModelSettings withDefault(ChosenSet set) {
        return new ModelSettings(
                description,
                recipe,
                frequency,
                from,
                set.name(),
                set.version(),
                judgments,
                announcements,
                effectiveness,
                backtest,
                report,
                members);
    }
}
