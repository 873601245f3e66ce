package io.obriy.series.fault;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with an input: where it is, its cause and what to do about it.
 *
 * @param field the path of a request's field, such as {@code tunes[0].variable}
 * @param file the name of the file, where an input has several
 * @param line the line of a file, from 1
 * @param column the column of a file, from 1
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Fault(
        @Nullable String field,
        @Nullable String file,
        @Nullable Integer line,
        @Nullable Integer column,
        String cause,
        String remedy) {

    public Fault(
            @Nullable String field, @Nullable Integer line, @Nullable Integer column, String cause, String remedy) {
        this(field, null, line, column, cause, remedy);
    }

    public static Fault of(String cause, String remedy) {
        return new Fault(null, null, null, cause, remedy);
    }

    public static Fault inField(String field, String cause, String remedy) {
        return new Fault(field, null, null, cause, remedy);
    }

    public static Fault at(int line, int column, String cause, String remedy) {
        return new Fault(null, line, column, cause, remedy);
    }

    /** This fault as seen from the object that holds the faulty one in {@code parent}. */
    public Fault under(String parent) {
        return new Fault(field == null ? parent : parent + "." + field, file, line, column, cause, remedy);
    }

    /** One line for a person: the place, the cause and the remedy. */
    public String describe() {
        String place = (field == null ? "" : field + ": ")
                + (file == null ? "" : file + ": ")
                + (line == null ? "" : "line " + line + (column == null ? "" : ", column " + column) + ": ");
        return place + cause + (cause.endsWith(".") ? " " : ". ") + remedy;
    }
}
