package io.obriy.data.file;

import io.obriy.series.fault.Fault;
import java.util.Map;
import java.util.Set;

/**
 * One flat record of a JSON or XML file.
 *
 * @param number its place among the records, from 1
 * @param fields in the file's order; a null is empty
 * @param numeric the fields that the file types as numbers
 */
record Entry(int number, int line, int column, Map<String, String> fields, Set<String> numeric)
        implements Observations.Place {

    private static final int LONGEST_QUOTE = 40;

    static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    boolean has(String name) {
        return fields.keySet().stream().anyMatch(name::equalsIgnoreCase);
    }

    /** The first of these fields that is not empty, whatever the case of its name; else empty. */
    String get(String... names) {
        for (String name : names) {
            for (Map.Entry<String, String> field : fields.entrySet()) {
                if (field.getKey().equalsIgnoreCase(name) && !field.getValue().isEmpty()) {
                    return field.getValue();
                }
            }
        }
        return "";
    }

    @Override
    public Fault fault(String cause, String remedy) {
        return Fault.at(line, column, "Record " + number + ": " + cause, remedy);
    }
}
