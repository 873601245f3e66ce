package io.obriy.kit.openapi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** What parameters and headers mean, said once for all routes: in the kit's glossary, and in the service's own. */
final class Glossary {

    private final Properties meanings = new Properties();

    Glossary(String service) {
        for (String owner : new String[] {"kit", service}) {
            var file = new ClassPathResource("openapi/" + owner + "/glossary.properties");
            try {
                if (file.exists()) {
                    PropertiesLoaderUtils.fillProperties(meanings, file);
                }
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }

    /** By the first of the keys that has one. */
    Optional<String> meaning(String... keys) {
        return Stream.of(keys)
                .flatMap(key -> Stream.ofNullable(meanings.getProperty(key)))
                .findFirst();
    }
}
