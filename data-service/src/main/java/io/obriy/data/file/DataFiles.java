package io.obriy.data.file;

import io.obriy.data.table.DelimitedText;
import io.obriy.data.table.ReadingOptions;
import io.obriy.kit.web.DecodedText;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.workbook.Workbooks;
import java.util.List;

/** The way in for every data file, uploaded or pulled. Its content alone decides its format. */
public final class DataFiles {

    private DataFiles() {}

    public static DataFile read(byte[] bytes) {
        return read(bytes, ReadingOptions.NONE);
    }

    /** Reads a file, or throws an {@code InvalidInputException} with its faults. */
    public static DataFile read(byte[] bytes, ReadingOptions options) {
        if (!Packed.isPacked(bytes)) {
            return readUnpacked(bytes, options);
        }
        Packed packed = Packed.open(bytes);
        if (Packed.isPacked(packed.content())) {
            throw new InvalidInputException(Fault.of("The archive holds another archive", "Send the file inside."));
        }
        return readUnpacked(packed.content(), options).warning(packed.warnings());
    }

    private static DataFile readUnpacked(byte[] bytes, ReadingOptions options) {
        if (Workbooks.isWorkbook(bytes)) {
            return WorkbookFile.read(bytes, options);
        }
        return switch (Signature.of(bytes)) {
            case JSON -> {
                DecodedText json = DelimitedText.decode(bytes, options.encoding());
                yield JsonFile.read(json.text(), options).warning(warnings(json));
            }
            case XML -> {
                DecodedText xml = XmlFile.asDeclared(bytes, DelimitedText.decode(bytes, options.encoding()));
                yield XmlFile.read(xml.text(), options).warning(warnings(xml));
            }
            case DELIMITED -> {
                DelimitedText text = DelimitedText.read(bytes, options);
                yield SdmxTable.read(text.sheet(), options)
                        .map(file -> file.warning(text.warnings()))
                        .orElseGet(() -> DataFile.of(text.contents(options)));
            }
        };
    }

    private static List<String> warnings(DecodedText text) {
        return text.warning().stream().toList();
    }
}
