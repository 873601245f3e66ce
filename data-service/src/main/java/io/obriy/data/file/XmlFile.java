package io.obriy.data.file;

import io.obriy.data.table.ReadingOptions;
import io.obriy.kit.web.DecodedText;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML whose root holds flat records, as the NBU's does. */
final class XmlFile {

    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]{0,100}encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
    private static final String SHAPE =
            "Send XML whose root holds flat records, as the NBU's does. For SDMX, ask for CSV.";

    private XmlFile() {}

    /** An editor that saves a file as UTF-8 leaves its declaration, which therefore only replaces a guess. */
    static DecodedText asDeclared(byte[] bytes, DecodedText decoded) {
        Matcher declaration = DECLARATION.matcher(decoded.text());
        if (!decoded.guessed() || !declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
            return decoded;
        }
        Charset charset = Charset.forName(declaration.group(1));
        return charset.name().startsWith("UTF") ? decoded : new DecodedText(new String(bytes, charset), charset, false);
    }

    static DataFile read(String text, ReadingOptions options) {
        String document = text.stripLeading();
        return Entries.read(receiver -> stream(document, receiver), options);
    }

    private static void stream(String document, Consumer<Entry> receiver) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(document));
            while (xml.next() != XMLStreamConstants.START_ELEMENT) {
                if (xml.getEventType() == XMLStreamConstants.DTD) {
                    throw refusal(xml.getLocation(), "The XML has a DOCTYPE, which is not read", "Remove it.");
                }
            }
            for (int number = 1; nextChild(xml); number++) {
                receiver.accept(entry(xml, number));
            }
            while (xml.hasNext()) {
                xml.next();
            }
        } catch (XMLStreamException malformed) {
            String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
            Location place = malformed.getLocation();
            String remedy = "Mend it, or download it again.";
            throw place == null
                    ? new InvalidInputException(Fault.of("The XML is broken: " + cause, remedy))
                    : refusal(place, "The XML is broken: " + cause, remedy);
        }
    }

    private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.isEndElement()) {
                return false;
            }
            if (xml.isCharacters() && !xml.getText().isBlank()) {
                throw refusal(xml.getLocation(), Entry.quote(xml.getText().strip()) + " is not in a record", SHAPE);
            }
        }
        return true;
    }

    private static Entry entry(XMLStreamReader xml, int number) throws XMLStreamException {
        int line = xml.getLocation().getLineNumber();
        int column = xml.getLocation().getColumnNumber();
        Map<String, String> fields = new LinkedHashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            fields.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
        }
        while (nextChild(xml)) {
            String name = xml.getLocalName();
            var text = new StringBuilder();
            while (xml.next() != XMLStreamConstants.END_ELEMENT) {
                if (xml.isStartElement()) {
                    throw refusal(xml.getLocation(), "<" + name + "> holds further elements", SHAPE);
                }
                text.append(xml.isCharacters() ? xml.getText() : "");
            }
            if (fields.put(name, text.toString().strip()) != null) {
                throw refusal(xml.getLocation(), "The record has <" + name + "> twice", SHAPE);
            }
        }
        return new Entry(number, line, column, fields, Set.of());
    }

    private static InvalidInputException refusal(Location place, String cause, String remedy) {
        return new InvalidInputException(Fault.at(place.getLineNumber(), place.getColumnNumber(), cause, remedy));
    }
}
