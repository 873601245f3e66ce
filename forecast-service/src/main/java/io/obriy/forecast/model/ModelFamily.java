package io.obriy.forecast.model;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.language.source.Sources;
import io.obriy.engine.model.Model;
import java.util.List;

/** The families of models, and how each is read. How a family computes the kinds of run is told beside those. */
public enum ModelFamily {
    BVAR("bvar", "a BVAR") {
        @Override
        LoadedModel load(Sources sources, ModelSettings settings, ChosenSet defaultSet, Models models) {
            return new BvarModel(sources, settings, defaultSet);
        }

        @Override
        ModelSettings completed(String name, Sources sources, ModelSettings given, Models models) {
            return given.over(BvarReader.read(sources).settings());
        }

        @Override
        public boolean estimatesItsParameters() {
            return false;
        }

        @Override
        ModelSettings carried(ModelSettings last) {
            return new ModelSettings(
                    null,
                    null,
                    null,
                    null,
                    last.parameterSet(),
                    last.parameterSetVersion(),
                    List.of(),
                    List.of(),
                    null,
                    null,
                    last.report());
        }
    },
    COMBINATION("combination", "a combination") {
        @Override
        LoadedModel load(Sources sources, ModelSettings settings, ChosenSet defaultSet, Models models) {
            return new CombinationModel(sources, settings, defaultSet, models);
        }

        @Override
        ModelSettings completed(String name, Sources sources, ModelSettings given, Models models) {
            return MemberPinning.complete(models, name, sources, given);
        }

        @Override
        ModelSettings carried(ModelSettings last) {
            return BVAR.carried(last);
        }

        @Override
        public boolean estimatesItsParameters() {
            return false;
        }
    },
    STRUCTURAL("structural", "a structural model") {
        @Override
        LoadedModel load(Sources sources, ModelSettings settings, ChosenSet defaultSet, Models models) {
            Model structure = ModelReader.read(sources);
            return structure.isBackwardLooking()
                    ? new SimulatedModel(sources, settings, defaultSet, structure)
                    : new StructuralModel(sources, settings, defaultSet, structure);
        }
    },
    /** Its files are those of a structural model, and only reading them tells the two apart. */
    SIMULTANEOUS("simultaneous", "a simultaneous model") {
        @Override
        LoadedModel load(Sources sources, ModelSettings settings, ChosenSet defaultSet, Models models) {
            return STRUCTURAL.load(sources, settings, defaultSet, models);
        }
    };

    private final String key;
    private final String phrase;

    ModelFamily(String key, String phrase) {
        this.key = key;
        this.phrase = phrase;
    }

    static ModelFamily of(Sources sources) {
        if (CombinationFile.recognises(sources)) {
            return COMBINATION;
        }
        return BvarReader.recognises(sources) ? BVAR : STRUCTURAL;
    }

    String key() {
        return key;
    }

    /** One of its models, as a sentence names it. */
    public String phrase() {
        return phrase;
    }

    /** Whether what an estimation finds can be set as parameters. */
    public boolean estimatesItsParameters() {
        return true;
    }

    abstract LoadedModel load(Sources sources, ModelSettings settings, ChosenSet defaultSet, Models models);

    /** The settings with those added that the files state themselves. */
    ModelSettings completed(String name, Sources sources, ModelSettings given, Models models) {
        return given;
    }

    /** What new files keep of the settings of the version before. */
    ModelSettings carried(ModelSettings last) {
        return last;
    }
}
