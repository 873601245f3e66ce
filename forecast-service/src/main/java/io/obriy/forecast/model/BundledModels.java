package io.obriy.forecast.model;

import io.obriy.engine.language.source.Sources;
import io.obriy.series.fault.InvalidInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Installs each {@code models/<name>/<name>.mod}, and each {@code <name>.yaml} of a BVAR or a combination, with its
 * {@code model.yaml} and the files in the {@code parameter-sets} folder beside it, before the service is ready.
 */
@Component
class BundledModels implements ApplicationRunner {

    private static final Logger LOG = LoggerFactory.getLogger(BundledModels.class);

    private final Models models;
    private final JsonMapper json;

    BundledModels(Models models, JsonMapper json) {
        this.models = models;
        this.json = json;
    }

    @Override
    public void run(ApplicationArguments arguments) throws IOException {
        Map<String, Runnable> combinations = new TreeMap<>();
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:models/*/*.*")) {
            String name = stem(file);
            Resource settings = file.createRelative("model.yaml");
            boolean isInItsFolder = file.getURL().getPath().contains("/models/" + name + "/" + name + ".");
            if (isInItsFolder) {
                Sources sources = Sources.of(file.getContentAsString(StandardCharsets.UTF_8));
                ModelSettings stated = settings.exists() ? read(settings) : ModelSettings.NONE;
                if (CombinationFile.recognises(sources)) {
                    combinations.put(name, () -> installCombination(name, sources, stated));
                } else {
                    models.install(name, sources, stated, parameterSets(name));
                }
            }
        }
        combinations.values().forEach(Runnable::run);
    }

    /** A user may have put other models in the place of its members, which must not keep the service from starting. */
    private void installCombination(String name, Sources sources, ModelSettings settings) {
        try {
            models.install(name, sources, settings, Map.of());
        } catch (InvalidInputException unfit) {
            LOG.warn("The bundled combination {} does not fit the stored models: {}", name, unfit.getMessage());
        }
    }

    private static Map<String, String> parameterSets(String model) throws IOException {
        Map<String, String> sets = new TreeMap<>();
        for (Resource file : new PathMatchingResourcePatternResolver()
                .getResources("classpath*:models/" + model + "/parameter-sets/*.*")) {
            sets.put(stem(file), file.getContentAsString(StandardCharsets.UTF_8));
        }
        return sets;
    }

    private static String stem(Resource file) {
        return StringUtils.stripFilenameExtension(String.valueOf(file.getFilename()));
    }

    private ModelSettings read(Resource settings) throws IOException {
        Object yaml = new Yaml().load(settings.getContentAsString(StandardCharsets.UTF_8));
        JsonNode tree = json.valueToTree(yaml);
        return json.readerFor(ModelSettings.class)
                .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .readValue(tree);
    }
}
