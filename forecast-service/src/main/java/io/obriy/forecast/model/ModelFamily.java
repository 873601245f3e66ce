package io.obriy.forecast.model;

import io.obriy.engine.language.source.Sources;
import java.util.List;

/** The families of models, and how each is read. How a family computes the kinds of run is told beside those. */
public enum ModelFamily {
    BVAR("bvar", "a BVAR") {
        @Override
        LoadedModel load(Sources sources, ModelSettings settings, ChosenSet defaultSet) {
            return new BvarModel(sources, settings, defaultSet);
        }

        @Override
        ModelSettings completed(Sources sources, ModelSettings given) {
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
                    null);
        }
    },
    STRUCTURAL("structural", "a structural model") {
        @Override
        LoadedModel load(Sources sources, ModelSettings settings, ChosenSet defaultSet) {
            return new StructuralModel(sources, settings, defaultSet);
        }
    };

    private final String key;
    private final String phrase;

    ModelFamily(String key, String phrase) {
        this.key = key;
        this.phrase = phrase;
    }

    static ModelFamily of(Sources sources) {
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

    abstract LoadedModel load(Sources sources, ModelSettings settings, ChosenSet defaultSet);

    /** The settings with those added that the files state themselves. */
    ModelSettings completed(Sources sources, ModelSettings given) {
        return given;
    }

    /** What new files keep of the settings of the version before. */
    ModelSettings carried(ModelSettings last) {
        return last;
    }
}
