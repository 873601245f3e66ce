package io.obriy.data.file;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** The kinds of text, told apart by their first characters in any encoding. */
enum Signature {
    JSON,
    XML,
    DELIMITED;

    private record Foreign(Pattern start, String kind, String remedy) {
        Foreign(String regex, String kind, String remedy) {
            this(Pattern.compile(regex, Pattern.DOTALL), kind, remedy);
        }
    }

    private static final int HEAD = 2048;
    private static final String EXPORT = "Send its table as CSV or XLSX.";
    private static final Pattern MARK_AND_SPACE = Pattern.compile("^[\\xEF\\xBB\\xBF\\xFE\\xFF\\s]++");
    private static final Pattern JSON_START = Pattern.compile("\\{\\s*[\"'}]|\\[\\s*[{\\[\\]]");
    private static final Pattern XML_START = Pattern.compile("<[?!]|<\\w[^<>]*+>\\s*<");
    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("%PDF-", "a PDF document", "Send the publisher's CSV or XLSX version of the table."),
            new Foreign(
                    "(?i)(?=<).*?<(?:!doctype html|html|table)[\\s>]",
                    "a web page (HTML) or a workbook saved as markup",
                    "If a download failed, fetch it again. If a spreadsheet opens it, save it as XLSX."),
            new Foreign("\\{\\\\rtf", "an RTF document", EXPORT),
            new Foreign("\\x89PNG|GIF8[79]a|\\xD8\\xFF", "a picture", EXPORT),
            new Foreign("Rar!|7z\\xBC\\xAF|BZh\\d1AY|\\xFD7zXZ", "an archive other than zip or gzip", "Unpack it."),
            new Foreign("MATLAB \\d\\.\\d MAT-file", "a MATLAB file", EXPORT),
            new Foreign("PAR1\\x15", "a Parquet file", EXPORT),
            new Foreign("<stata_dta>", "a Stata file", EXPORT),
            new Foreign("version https://git-lfs", "a Git LFS pointer", "Fetch the file that it points to."));

    /** Refuses, by name, a format that is known and not read. */
    static Signature of(byte[] bytes) {
        String raw = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        String head = MARK_AND_SPACE.matcher(raw.replace("\0", "")).replaceFirst("");
        for (Foreign foreign : FOREIGN) {
            if (foreign.start().matcher(head).lookingAt()) {
                throw new InvalidInputException(
                        Fault.of("The file is " + foreign.kind() + ", which is not read", foreign.remedy()));
            }
        }
        if (JSON_START.matcher(head).lookingAt()) {
            return JSON;
        }
        return XML_START.matcher(head).lookingAt() ? XML : DELIMITED;
    }
}
