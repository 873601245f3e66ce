package io.obriy.forecast.model;

import io.obriy.engine.language.source.Sources;
import io.obriy.kit.problem.ProblemException;
import io.obriy.series.Frequency;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the stored models that the file of a combination names, and checks that they go together. */
final class MemberPinning {
    /** A forecast runs every model, at whatever depth. */
    static final int MOST_MODELS = 24;

    private final Models models;
    private final String name;
    private final CombinationFile file;
    private @Nullable Frequency frequency;
    private int size;

    private MemberPinning(Models models, String name, Sources sources) {
        this.models = models;
        this.name = name;
        file = new CombinationFile(sources);
    }

    /** The settings of a version of the combination that is stored now. */
    static ModelSettings complete(Models models, String name, Sources sources, ModelSettings given) {
        var pinning = new MemberPinning(models, name, sources);
        List<MemberPin> pins = pinning.file.members.stream()
                .flatMap(entry -> pinning.pin(entry).stream())
                .toList();
        pinning.file.faults.throwIfAny();
        return given.over(new ModelSettings(
                        pinning.file.description,
                        null,
                        pinning.frequency,
                        null,
                        null,
                        null,
                        List.of(),
                        List.of(),
                        null,
                        null,
                        null))
                .withMembers(pins);
    }

    private Optional<MemberPin> pin(CombinationFile.Entry entry) {
        if (entry.model().equals(name)) {
            entry.place().fault("'" + name + "' cannot be a member of itself", "Name another model.");
            return Optional.empty();
        }
        try {
            int version = models.versionOf(entry.model(), entry.version());
            LoadedModel model = models.load(entry.model(), version);
            ChosenSet set = entry.parameterSet() == null && entry.parameterSetVersion() == null
                    ? ChosenSet.NONE
                    : models.parameterSet(entry.model(), model, entry.parameterSet(), entry.parameterSetVersion());
            check(entry, model);
            model.inForce(set.values().isEmpty() ? model.defaultSet().values() : set.values());
            return Optional.of(
                    new MemberPin(entry.name(), entry.model(), version, set.name(), set.version(), entry.recipe()));
        } catch (ProblemException absent) {
            absent.problem().errors().forEach(fault -> entry.place().fault(fault.cause(), fault.remedy()));
        } catch (InvalidInputException unfit) {
            unfit.faults().forEach(fault -> entry.place().fault(fault.cause(), fault.remedy()));
        }
        return Optional.empty();
    }

    private void check(CombinationFile.Entry entry, LoadedModel model) {
        YamlValue place = entry.place();
        List<String> within = CombinationModel.modelsWithin(model);
        if (within.contains(name)) {
            place.fault(
                    "'" + entry.model() + "' has '" + name + "' among its members, which makes a cycle",
                    "Name its other members instead.");
        }
        size += 1 + within.size();
        if (size > MOST_MODELS) {
            place.fault("The combination would hold more than " + MOST_MODELS + " models", "Leave some out.");
        }
        Frequency own = model.settings().frequency();
        if (frequency == null) {
            frequency = own;
        } else if (own != null && own != frequency) {
            place.fault(
                    "'" + entry.model() + "' is " + own + ", but an earlier member is " + frequency,
                    "Combine models of one frequency.");
        }
        for (String variable : file.variables.keySet()) {
            String called = entry.names().getOrDefault(variable, variable);
            if (!model.series().contains(called)) {
                place.fault(
                        "The member '" + entry.name() + "' has no variable '" + called + "'",
                        Names.suggest(called, model.series()) + " Give its own name as in 'names: {" + variable
                                + ": ...}', or do not combine it.");
            }
        }
    }
}
