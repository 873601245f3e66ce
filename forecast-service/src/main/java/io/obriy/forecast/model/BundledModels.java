package io.obriy.forecast.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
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

/** Installs each {@code models/<name>/<name>.mod} with its {@code model.yaml}, before the service is ready. */
@Component
class BundledModels implements ApplicationRunner {

    private final Models models;
    private final JsonMapper json;

    BundledModels(Models models, JsonMapper json) {
        this.models = models;
        this.json = json;
    }

    @Override
    public void run(ApplicationArguments arguments) throws IOException {
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:models/*/*.mod")) {
            Resource settings = file.createRelative("model.yaml");
            if (settings.exists()) {
                String name = StringUtils.stripFilenameExtension(String.valueOf(file.getFilename()));
                models.install(name, file.getContentAsString(StandardCharsets.UTF_8), read(settings));
            }
        }
    }

    private ModelSettings read(Resource settings) throws IOException {
        Object yaml = new Yaml().load(settings.getContentAsString(StandardCharsets.UTF_8));
        JsonNode tree = json.valueToTree(yaml);
        return json.readerFor(ModelSettings.class)
                .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .readValue(tree);
    }
}
