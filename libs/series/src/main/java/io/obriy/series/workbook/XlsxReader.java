package io.obriy.series.workbook;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.workbook.Workbooks.Tab;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * Streams an XLSX workbook (ECMA-376, part 1). POI's streaming reader would need a temporary file, and it flattens the
 * rich text in which 2019 with a footnote 1 differs from 20191.
 */
final class XlsxReader {

    private static final String WORKBOOK = "xl/workbook.xml";
    private static final int MOST_MEGABYTES = 600;
    private static final int MOST_MEGABYTES_KEPT = 64;
    private static final int ISO_DAY = "2019-07-31".length();

    private final ZipArchive zip;
    private final NumberStyles styles = new NumberStyles();
    private final List<String> strings = new ArrayList<>();
    private final Map<String, String> partById = new HashMap<>();
    private boolean awaitsCalculation;
    private long unpacked;

    XlsxReader(ZipArchive zip) {
        this.zip = zip;
    }

    static boolean isWorkbook(ZipArchive zip) {
        return zip.has(WORKBOOK);
    }

    void read(Function<Tab, Optional<Cells>> receivers) throws IOException, XMLStreamException {
        readSharedParts();
        for (Map.Entry<Tab, String> sheet : tabs().entrySet()) {
            Optional<Cells> cells = receivers.apply(sheet.getKey());
            if (cells.isPresent()) {
                readSheet(sheet.getKey(), sheet.getValue(), cells.get());
            }
        }
    }

    private XmlPart open(String name, int mostMegabytes) throws IOException, XMLStreamException {
        unpacked += zip.size(name);
        if (unpacked > (long) MOST_MEGABYTES << 20) {
            throw ZipArchive.tooLarge("The workbook", MOST_MEGABYTES);
        }
        return new XmlPart(zip.open(name, mostMegabytes));
    }

    private void readSharedParts() throws IOException, XMLStreamException {
        try (XmlPart xml = open("xl/_rels/workbook.xml.rels", MOST_MEGABYTES_KEPT)) {
            while (xml.next("Relationships")) {
                String target = xml.attribute("Target");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                partById.put(xml.attribute("Id"), part);
                if (xml.attribute("Type").endsWith("/styles")) {
                    readStyles(part);
                } else if (xml.attribute("Type").endsWith("/sharedStrings") && zip.has(part) && strings.isEmpty()) {
                    readStrings(part);
                }
            }
        }
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = open(part, MOST_MEGABYTES_KEPT)) {
            while (xml.next("styleSheet")) {
                if (xml.is("numFmts")) {
                    while (xml.next("numFmts")) {
                        styles.declareFormat(xml.integer("numFmtId", 0), xml.attribute("formatCode"));
                    }
                } else if (xml.is("cellXfs")) {
                    while (xml.next("cellXfs")) {
                        if (xml.is("xf")) {
                            styles.addStyle(xml.integer("numFmtId", 0));
                        }
                    }
                }
            }
        }
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = open(part, MOST_MEGABYTES_KEPT)) {
            while (xml.next("sst")) {
                if (xml.is("si")) {
                    strings.add(xml.richText());
                }
            }
        }
    }

    private Map<Tab, String> tabs() throws IOException, XMLStreamException {
        Map<Tab, String> tabs = new LinkedHashMap<>();
        try (XmlPart xml = open(WORKBOOK, MOST_MEGABYTES_KEPT)) {
            while (xml.next("workbook")) {
                if (xml.is("workbookPr") && xml.flag("date1904")) {
                    styles.countDaysFrom1904(true);
                } else if (xml.is("calcPr")) {
                    awaitsCalculation = xml.flag("fullCalcOnLoad");
                } else if (xml.is("sheet") && !xml.attribute("id").isEmpty()) {
                    boolean hidden = xml.attribute("state").endsWith("idden");
                    tabs.put(
                            new Tab(tabs.size() + 1, xml.attribute("name"), hidden),
                            partById.getOrDefault(xml.attribute("id"), ""));
                }
            }
        }
        return tabs;
    }

    private void readSheet(Tab tab, String part, Cells cells) throws IOException, XMLStreamException {
        try (XmlPart xml = open(part, MOST_MEGABYTES)) {
            int row = -1;
            int column = -1;
            while (xml.next("worksheet")) {
                if (xml.is("c")) {
                    String address = xml.attribute("r");
                    column = address.isEmpty() ? column + 1 : new CellAddress(address).getColumn();
                    readCell(xml, tab, row, column, cells);
                } else if (xml.is("row")) {
                    row = xml.integer("r", row + 2) - 1;
                    column = -1;
                } else if (xml.is("mergeCell")) {
                    var area = CellRangeAddress.valueOf(xml.attribute("ref"));
                    cells.merge(area.getFirstRow(), area.getFirstColumn(), area.getLastRow(), area.getLastColumn());
                }
            }
        }
    }

    private void readCell(XmlPart xml, Tab tab, int row, int column, Cells cells) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.integer("s", 0);
        String value = "";
        boolean formula = false;
        while (xml.next("c")) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = xml.richText();
            } else if (xml.is("f")) {
                formula = true;
            }
        }
        // Libraries that write formulas save no result, or a zero with a request to calculate on opening.
        if (formula && !type.equals("str") && (value.isEmpty() || (awaitsCalculation && value.equals("0")))) {
            throw new InvalidInputException(Fault.at(
                    row + 1,
                    column + 1,
                    "Sheet '" + tab.name() + "', cell " + new CellAddress(row, column)
                            + ": the formula has never been calculated",
                    "Open the workbook in a spreadsheet and save it, or choose another sheet with sheet=."));
        }
        if (value.isEmpty()) {
            return;
        }
        switch (type) {
            case "s" -> cells.text(row, column, strings.get(Integer.parseInt(value.strip())));
            case "b" -> cells.text(row, column, value.equals("0") ? "FALSE" : "TRUE");
            case "", "n" -> styles.send(cells, row, column, style, Double.parseDouble(value));
            default -> {
                if (type.equals("d") && value.length() >= ISO_DAY && value.charAt(4) == '-') {
                    cells.date(row, column, LocalDate.parse(value.substring(0, ISO_DAY)));
                } else {
                    cells.text(row, column, value);
                }
            }
        }
    }
}
