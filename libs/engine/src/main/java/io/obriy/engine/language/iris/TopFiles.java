package io.obriy.engine.language.iris;

import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Chooses the files that are read one after another: the model files that no other imports. */
final class TopFiles {

    private static final Pattern IMPORT =
            Pattern.compile("^[^%#\\n]*?!(?:import|include|input)\\s*+\\(([^\\n)]*+)\\)", Pattern.MULTILINE);
    private static final Pattern COMPUTED = Pattern.compile("\\?\\w*+|<[^>]*+>|\\$\\[[^]]*+]\\$|\\{\\{[^}]*+}}");
    private static final Pattern KEYWORD = Pattern.compile("^\\h*+![a-z]", Pattern.MULTILINE);

    private TopFiles() {}

    static List<SourceFile> of(Sources sources) {
        List<SourceFile> top = new ArrayList<>(sources.files());
        if (top.size() == 1) {
            return top;
        }
        // An import in a branch that is not taken counts too, or its file would be read after all.
        for (SourceFile holder : sources.files()) {
            IMPORT.matcher(holder.plainText())
                    .results()
                    .forEach(found -> top.removeIf(file -> !file.equals(holder) && mayName(found.group(1), file)));
        }
        top.removeIf(file -> !isModel(file));
        if (top.isEmpty()) {
            throw new InvalidInputException(
                    Fault.of("Every model file is imported by another", "Send the one that the model starts from."));
        }
        return top;
    }

    /** The path in an import's brackets. */
    static String path(String argument) {
        String path = argument.strip().replaceAll("^['\"]|['\"]$", "").replace('\\', '/');
        return path.lastIndexOf('.') > path.lastIndexOf('/') ? path : path + ".model";
    }

    /** Where a loop or a control gives part of the name, only its folder, beginning and end can be compared. */
    private static boolean mayName(String argument, SourceFile file) {
        String path = path(argument).toLowerCase(Locale.ROOT);
        String[] fixed = COMPUTED.split(path.substring(path.lastIndexOf('/') + 1), -1);
        String name = file.baseName().toLowerCase(Locale.ROOT);
        String folder = path.substring(0, path.lastIndexOf('/') + 1).replaceAll("^(\\.+/)+", "");
        boolean inFolder = COMPUTED.matcher(folder).find()
                || String.valueOf(file.name()).toLowerCase(Locale.ROOT).endsWith(folder + name);
        return fixed.length == 1
                ? name.equals(fixed[0])
                : inFolder && name.startsWith(fixed[0]) && name.endsWith(fixed[fixed.length - 1]);
    }

    private static boolean isModel(SourceFile file) {
        boolean isOther = file.hasExtension("m")
                || file.hasExtension("py")
                || file.baseName().toLowerCase(Locale.ROOT).startsWith("readme");
        return file.hasExtension("model")
                || (!isOther && KEYWORD.matcher(file.plainText()).find());
    }
}
