package io.obriy.engine.language;

import io.obriy.engine.language.dynare.DynareReader;
import io.obriy.engine.language.iris.IrisReader;
import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import io.obriy.engine.model.Model;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The way in for a model's files, in any language. */
public final class ModelReader {

    private static final Comparator<Fault> BY_PLACE = Comparator.<Fault, String>comparing(
                    fault -> Objects.requireNonNullElse(fault.file(), ""))
            .thenComparingInt(fault -> Objects.requireNonNullElse(fault.line(), 0))
            .thenComparingInt(fault -> Objects.requireNonNullElse(fault.column(), 0));

    private ModelReader() {}

    public static Model read(String source) {
        return read(Sources.of(source));
    }

    /**
     * Reads a model in the language that its files are found to be in.
     *
     * @throws InvalidInputException with every fault, in the order of files and lines
     */
    public static Model read(Sources sources) {
        try {
            return switch (Language.of(sources)) {
                case DYNARE -> DynareReader.read(withMainFileFirst(sources));
                case IRIS -> IrisReader.read(sources);
            };
        } catch (InvalidInputException invalid) {
            var sorted = new InvalidInputException(
                    invalid.faults().stream().sorted(BY_PLACE).toList());
            sorted.initCause(invalid);
            throw sorted;
        }
    }

    /** Dynare starts from one file: the one that no other names. */
    private static Sources withMainFileFirst(Sources sources) {
        List<SourceFile> files = new ArrayList<>(sources.files());
        if (files.size() == 1) {
            return sources;
        }
        List<SourceFile> mains = files.stream()
                .filter(file -> file.hasExtension("mod") || file.hasExtension("dyn"))
                .filter(file -> files.stream().noneMatch(other -> !other.equals(file) && quotes(other, file)))
                .toList();
        if (mains.size() != 1) {
            throw new InvalidInputException(Fault.of(
                    mains.isEmpty()
                            ? "None of the files is a model to start from"
                            : "Several files could be the model: "
                                    + Names.list(mains.stream()
                                            .map(SourceFile::baseName)
                                            .toList()),
                    "Send one .mod file, with the files that it includes."));
        }
        SourceFile main = mains.get(0);
        String helper = main.baseName().replaceFirst("\\.\\w+$", "_steadystate.m");
        if (files.stream().anyMatch(file -> file.baseName().equals(helper))) {
            throw new InvalidInputException(Fault.of(
                    "Dynare would run " + helper + ", which may set parameters, but MATLAB code is never run here",
                    "Write it as a steady_state_model block, or leave it out if it sets no parameter."));
        }
        files.remove(main);
        files.add(0, main);
        return new Sources(files, sources.controls());
    }

    private static boolean quotes(SourceFile holder, SourceFile file) {
        return "\"/\\".chars().anyMatch(before -> holder.text().contains((char) before + file.baseName() + '"'));
    }
}
