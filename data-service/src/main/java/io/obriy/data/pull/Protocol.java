package io.obriy.data.pull;

import io.obriy.data.file.DataFiles;
import io.obriy.data.table.ReadingOptions;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How one kind of source is asked, and how its reply is read. */
interface Protocol {

    /** A checked request. */
    record Question(
            String query, @Nullable Period from, @Nullable Period to, Map<String, String> parameters) {}

    Pulled pull(Source source, Question question, Fetcher fetcher);

    /** Reads a reply as an uploaded file is read; its faults are the source's, not the caller's. */
    static Pulled readAsFile(Source source, URI address, byte[] reply, ReadingOptions options) {
        try {
            var contents = DataFiles.read(reply, options);
            return new Pulled(contents.releases(), address.toString(), contents.warnings());
        } catch (InvalidInputException unreadable) {
            throw new ProblemException(
                    ProblemType.SOURCE_FAILED,
                    unreadable.faults().stream()
                            .map(fault -> Fault.of(
                                    "The reply of the source '" + source.name() + "' cannot be read: " + fault.cause(),
                                    "Check the query and its periods against " + address + "."))
                            .toList());
        }
    }
}
