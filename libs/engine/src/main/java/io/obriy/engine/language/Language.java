package io.obriy.engine.language;

import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import java.util.regex.Pattern;

/** A language that models are written in. */
public enum Language {
    DYNARE,
    /** That of the IRIS Toolbox and of IrisPie. */
    IRIS;

    private static final Pattern IRIS_KEYWORD = Pattern.compile(
            "^[^%#/\\n]*?!(transition[-_]|measurement[-_]|variables|equations|parameters|import|include)",
            Pattern.MULTILINE);
    private static final Pattern DYNARE_MODEL_BLOCK =
            Pattern.compile("^\\h*+model\\h*+(\\([^()\\n]*+\\))?\\h*+;", Pattern.MULTILINE);

    /** Goes by the text, since both languages' files are found under either extension. */
    public static Language of(Sources sources) {
        return occurs(IRIS_KEYWORD, sources) && !occurs(DYNARE_MODEL_BLOCK, sources) ? IRIS : DYNARE;
    }

    private static boolean occurs(Pattern sign, Sources sources) {
        return sources.files().stream().map(SourceFile::plainText).anyMatch(sign.asPredicate());
    }
}
