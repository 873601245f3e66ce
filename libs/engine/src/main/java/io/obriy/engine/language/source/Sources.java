package io.obriy.engine.language.source;

import io.obriy.engine.model.Position;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Everything that a model is read from. No other file is ever opened.
 *
 * @param controls values for the macro language, each as the text of one of its expressions
 */
public record Sources(List<SourceFile> files, Map<String, String> controls) {

    public Sources {
        files = List.copyOf(files);
        controls = Collections.unmodifiableMap(new TreeMap<>(controls));
        if (files.isEmpty()) {
            throw new InvalidInputException(Fault.of("There is no model file", "Send a .mod or .model file."));
        }
        Set<String> names = new HashSet<>();
        for (SourceFile file : files) {
            if (!names.add(file.name())) {
                throw new InvalidInputException(
                        Fault.of("Two files are called '" + file.name() + "'", "Give each its own name."));
            }
        }
    }

    public static Sources of(String text) {
        return new Sources(List.of(new SourceFile(null, text)), Map.of());
    }

    /** The file that a directive names: beside the one that holds it, else from the top, else by its name alone. */
    public SourceFile imported(String path, Position directive) {
        String wanted = path.strip().replace('\\', '/');
        String holder = Objects.requireNonNullElse(directive.file(), "");
        String beside = normalised(holder.substring(0, holder.lastIndexOf('/') + 1) + wanted);
        List<Predicate<String>> searches = List.of(
                beside::equals,
                normalised(wanted)::equals,
                name -> lastPart(name).equalsIgnoreCase(lastPart(wanted)));
        for (Predicate<String> search : searches) {
            List<SourceFile> found = files.stream()
                    .filter(file -> file.name() != null && search.test(file.name()))
                    .toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (found.size() > 1) {
                throw directive.refusal("'" + path + "' could be any of " + found.size() + " files", "Give its path.");
            }
        }
        List<String> names =
                files.stream().map(SourceFile::name).filter(Objects::nonNull).toList();
        throw directive.refusal(
                "The file '" + path + "' is not among the model's files",
                Names.nearest(wanted, names)
                                .map(near -> "Did you mean '" + near + "'? ")
                                .orElse("") + "Send all the files together, as a multipart form or a zip.");
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String normalised(String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.split("/", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.addLast(part);
            }
        }
        return String.join("/", parts);
    }
}
