package io.obriy.forecast.run;

import io.obriy.engine.solve.Solution;
import io.obriy.kit.web.Digest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.SortedSet;
import java.util.TreeSet;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;

/** The release and a hash of the engine's classes, which tells apart two builds that bear one release number. */
@Component
class EngineVersion {

    private static final int HASH_DIGITS = 12;

    private final String text;

    EngineVersion(@Value("${obriy.version}") String release) throws IOException {
        SortedSet<String> hashes = new TreeSet<>();
        var classes = new PathMatchingResourcePatternResolver(Solution.class.getClassLoader());
        for (Resource compiled : classes.getResources("classpath*:io/obriy/engine/**/*.class")) {
            hashes.add(Digest.sha256(compiled.getContentAsByteArray()));
        }
        String hash = Digest.sha256(String.join("", hashes).getBytes(StandardCharsets.UTF_8));
        text = release + "+" + hash.substring(0, HASH_DIGITS);
    }

    String text() {
        return text;
    }
}
