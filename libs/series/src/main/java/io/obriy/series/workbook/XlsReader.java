package io.obriy.series.workbook;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.workbook.Workbooks.Tab;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Streams the records of an XLS workbook (BIFF8): the shared ones first, and then those of each sheet. */
final class XlsReader {

    /** The format numbers its fonts 0, 1, 2, 3, 5. */
    private static final int UNUSED_FONT = 4;

    private final Function<Tab, Optional<Cells>> receivers;
    private final NumberStyles styles = new NumberStyles();
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final BitSet superscriptFonts = new BitSet();
    private SSTRecord strings = new SSTRecord();
    private int fonts;
    private @Nullable FormulaRecord awaitingText;

    XlsReader(Function<Tab, Optional<Cells>> receivers) {
        this.receivers = receivers;
    }

    void read(byte[] bytes) throws IOException {
        try (var files = new POIFSFileSystem(new ByteArrayInputStream(bytes));
                InputStream stream = files.createDocumentInputStream(workbookEntry(files.getRoot()))) {
            var records = new RecordFactoryInputStream(stream, false);
            readSubstream(records, this::readShared);
            List<BoundSheetRecord> stored = sheets.stream()
                    .sorted(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof))
                    .toList();
            for (BoundSheetRecord sheet : stored) {
                Optional<Cells> cells = receivers.apply(new Tab(
                        sheets.indexOf(sheet) + 1, sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden()));
                readSubstream(records, record -> cells.ifPresent(receiver -> readCell(record, receiver)));
            }
        }
    }

    private static String workbookEntry(DirectoryNode root) {
        if (root.hasEntry("EncryptedPackage")) {
            throw new EncryptedDocumentException("An encrypted XLSX workbook");
        }
        if (root.hasEntry("WordDocument") || root.hasEntry("PowerPoint Document")) {
            throw new InvalidInputException(
                    Fault.of("The file is a Word or PowerPoint document", "Copy its table to a workbook."));
        }
        return HSSFWorkbook.getWorkbookDirEntryName(root);
    }

    /** Reads from an opening record to its end, past the charts nested in it, which have cells of their own. */
    private static void readSubstream(RecordFactoryInputStream records, Consumer<RecordBase> reader)
            throws IOException {
        int depth = 0;
        for (RecordBase record = records.nextRecord(); record != null; record = records.nextRecord()) {
            if (record instanceof BOFRecord) {
                depth++;
            } else if (record instanceof EOFRecord) {
                if (--depth == 0) {
                    return;
                }
            } else if (depth == 1) {
                reader.accept(record);
            }
        }
        throw new IOException("The workbook ends inside a sheet");
    }

    private void readShared(RecordBase record) {
        if (record instanceof BoundSheetRecord sheet) {
            sheets.add(sheet);
        } else if (record instanceof SSTRecord table) {
            strings = table;
        } else if (record instanceof DateWindow1904Record window) {
            styles.countDaysFrom1904(window.getWindowing() == 1);
        } else if (record instanceof FormatRecord format) {
            styles.declareFormat(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            styles.addStyle(style.getFormatIndex());
        } else if (record instanceof FontRecord font) {
            superscriptFonts.set(fonts < UNUSED_FONT ? fonts : fonts + 1, font.getSuperSubScript() == Font.SS_SUPER);
            fonts++;
        }
    }

    private void readCell(RecordBase record, Cells cells) {
        if (record instanceof NumberRecord cell) {
            styles.send(cells, cell.getRow(), cell.getColumn(), cell.getXFIndex(), cell.getValue());
        } else if (record instanceof LabelSSTRecord cell) {
            cells.text(cell.getRow(), cell.getColumn(), withoutSuperscripts(strings.getString(cell.getSSTIndex())));
        } else if (record instanceof LabelRecord cell) {
            cells.text(cell.getRow(), cell.getColumn(), cell.getValue());
        } else if (record instanceof BoolErrRecord cell) {
            cells.text(
                    cell.getRow(),
                    cell.getColumn(),
                    cell.isError() ? ErrorEval.getText(cell.getErrorValue()) : word(cell.getBooleanValue()));
        } else if (record instanceof FormulaRecord cell) {
            readFormula(cell, cells);
        } else if (record instanceof StringRecord text && awaitingText != null) {
            cells.text(awaitingText.getRow(), awaitingText.getColumn(), text.getString());
            awaitingText = null;
        } else if (record instanceof MergeCellsRecord merged) {
            for (int i = 0; i < merged.getNumAreas(); i++) {
                CellRangeAddress area = merged.getAreaAt(i);
                cells.merge(area.getFirstRow(), area.getFirstColumn(), area.getLastRow(), area.getLastColumn());
            }
        }
    }

    private void readFormula(FormulaRecord cell, Cells cells) {
        int row = cell.getRow();
        int column = cell.getColumn();
        switch (cell.getCachedResultTypeEnum()) {
            case NUMERIC -> styles.send(cells, row, column, cell.getXFIndex(), cell.getValue());
            case BOOLEAN -> cells.text(row, column, word(cell.getCachedBooleanValue()));
            case ERROR -> cells.text(row, column, ErrorEval.getText(cell.getCachedErrorValue()));
            default -> awaitingText = cell;
        }
    }

    private static String word(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    private String withoutSuperscripts(UnicodeString rich) {
        String whole = rich.getString();
        var kept = new StringBuilder();
        int from = 0;
        boolean raised = false;
        for (int i = 0; i < rich.getFormatRunCount(); i++) {
            int to =
                    Math.max(from, Math.min(whole.length(), rich.getFormatRun(i).getCharacterPos()));
            kept.append(whole, from, raised ? from : to);
            raised = superscriptFonts.get(rich.getFormatRun(i).getFontIndex());
            from = to;
        }
        return kept.append(whole, from, raised ? from : whole.length())
                .toString()
                .replace('\0', ' ');
    }
}
