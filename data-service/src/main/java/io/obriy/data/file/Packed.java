package io.obriy.data.file;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.workbook.Workbooks;
import io.obriy.series.workbook.ZipArchive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The one data file inside a gzip or zip file. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Packed(byte[] content, List<String> warnings) {

    private static final int MOST_MEGABYTES = 64;
    private static final Pattern DATA = Pattern.compile("(?i).*\\.(?:csv|tsv|txt|json|xml|xls[xm]?)");
    private static final Pattern COMPANION =
            Pattern.compile("(?i)(?:^|/)(?:\\.|__MACOSX|readme|licen[cs]e)|metadata[^/]*$");

    static boolean isPacked(byte[] bytes) {
        return isGzip(bytes) || (ZipArchive.isZip(bytes) && !Workbooks.isWorkbook(bytes));
    }

    static Packed open(byte[] bytes) {
        try {
            return isGzip(bytes) ? gunzip(bytes) : unzip(ZipArchive.of(bytes));
        } catch (IOException damaged) {
            throw new InvalidInputException(
                    Fault.of("The archive is damaged, cut short or packed in a rare way", "Send the unpacked file."));
        }
    }

    private static boolean isGzip(byte[] bytes) {
        return bytes.length > 1 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B;
    }

    private static Packed gunzip(byte[] bytes) throws IOException {
        try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] content = stream.readNBytes(MOST_MEGABYTES << 20);
            if (stream.read() >= 0) {
                throw ZipArchive.tooLarge("The file", MOST_MEGABYTES);
            }
            return new Packed(content, List.of());
        }
    }

    private static Packed unzip(ZipArchive zip) throws IOException {
        if (zip.has("[Content_Types].xml") || zip.has("mimetype")) {
            throw new InvalidInputException(Fault.of(
                    "The file is an office document other than XLSX or XLS, such as ODS, XLSB or DOCX",
                    "Save its table as XLSX or CSV."));
        }
        List<String> all = zip.names();
        List<String> data = all.size() == 1
                ? all
                : all.stream()
                        .filter(name -> DATA.matcher(name).matches()
                                && !COMPANION.matcher(name).find())
                        .toList();
        if (data.size() != 1) {
            throw new InvalidInputException(Fault.of(
                    data.isEmpty()
                            ? "The zip file holds no data file"
                            : "The zip file holds " + data.size() + " data files: " + Names.list(data),
                    "Send one data file at a time."));
        }
        String name = data.get(0);
        try (InputStream stream = zip.open(name, MOST_MEGABYTES)) {
            return new Packed(
                    stream.readAllBytes(),
                    all.size() == 1 ? List.of() : List.of("Of the files in the zip, only '" + name + "' was read"));
        }
    }
}
