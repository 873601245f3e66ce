package io.obriy.data.recipe;

import io.obriy.data.language.Recipe;
import io.obriy.data.seasonal.X13;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;

/** Before the service is ready, stores the recipes that the product ships and readies X-13 for them. */
@Component
class BundledRecipes implements ApplicationRunner {

    private static final String SUFFIX = ".recipe";

    private final RecipeBook book;

    BundledRecipes(RecipeBook book) {
        this.book = book;
    }

    @Override
    public void run(ApplicationArguments arguments) throws IOException {
        X13.warmUp();
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:recipes/*" + SUFFIX)) {
            String fileName = Objects.requireNonNull(file.getFilename());
            String source = file.getContentAsString(StandardCharsets.UTF_8);
            // A faulty text stops the start, rather than become a version for ever.
            Recipe.read(source);
            book.putBundled(fileName.substring(0, fileName.length() - SUFFIX.length()), source);
        }
    }
}
