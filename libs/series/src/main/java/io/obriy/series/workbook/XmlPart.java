package io.obriy.series.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor over one XML member of an XLSX file. It ignores namespaces, so strict workbooks read like the others. */
final class XmlPart implements AutoCloseable {

    private static final int LONGEST_TEXT = 250_000;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream bytes;
    private final XMLStreamReader xml;

    XmlPart(InputStream bytes) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        this.bytes = bytes;
        this.xml = factory.createXMLStreamReader(bytes);
    }

    /** Moves to the next element at any depth; false at the end of the element named {@code within}, or of all. */
    boolean next(String within) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (xml.isEndElement() && is(within)) {
                return false;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty if there is none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    int integer(String name, int absent) {
        String text = attribute(name);
        return text.isEmpty() ? absent : Integer.parseInt(text);
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    String text() throws XMLStreamException {
        var text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            append(text, xml.getText());
        }
        return text.toString();
    }

    /** The text of a string element, without superscript runs and phonetic guides. */
    String richText() throws XMLStreamException {
        String element = xml.getLocalName();
        var text = new StringBuilder();
        boolean skipped = false;
        while (next(element)) {
            if (is("r") || is("rPh")) {
                skipped = is("rPh");
            } else if (is("vertAlign")) {
                skipped = attribute("val").equals("superscript");
            } else if (is("t") && !skipped) {
                append(text, text());
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                .replace('\0', ' ');
    }

    private static void append(StringBuilder text, String more) throws XMLStreamException {
        if (text.append(more).length() > LONGEST_TEXT) {
            throw new XMLStreamException("A cell is longer than any spreadsheet allows");
        }
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
