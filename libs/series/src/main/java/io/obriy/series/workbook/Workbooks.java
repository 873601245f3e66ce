package io.obriy.series.workbook;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.poifs.filesystem.FileMagic;

/** The way in for workbooks. A formula gives the value that was saved with it, and is never run. */
public final class Workbooks {

    /** A sheet of a workbook; {@code number} counts from 1. */
    public record Tab(int number, String name, boolean hidden) {}

    private Workbooks() {}

    public static boolean isWorkbook(byte[] bytes) {
        return ZipArchive.isZip(bytes)
                ? XlsxReader.isWorkbook(ZipArchive.of(bytes))
                : FileMagic.valueOf(bytes) == FileMagic.OLE2;
    }

    /** Streams each sheet to the receiver chosen for it, and skips those that get none. */
    public static void read(byte[] bytes, Function<Tab, Optional<Cells>> receivers) {
        try {
            if (ZipArchive.isZip(bytes)) {
                new XlsxReader(ZipArchive.of(bytes)).read(receivers);
            } else {
                new XlsReader(receivers).read(bytes);
            }
        } catch (InvalidInputException explained) {
            throw explained;
        } catch (EncryptedDocumentException encrypted) {
            throw new InvalidInputException(
                    Fault.of("The workbook is encrypted", "Save a copy without a password, and send that."));
        } catch (OldFileFormatException old) {
            throw new InvalidInputException(
                    Fault.of("The workbook is in the format of Excel 95 or earlier", "Save it as XLSX."));
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            // POI reports a damaged file with unchecked exceptions of many kinds.
            var refusal = new InvalidInputException(Fault.of(
                    "The workbook is damaged or cut short",
                    "Save it again, and send it unchanged, as curl --data-binary @FILE does."));
            refusal.initCause(damaged);
            throw refusal;
        }
    }
}
