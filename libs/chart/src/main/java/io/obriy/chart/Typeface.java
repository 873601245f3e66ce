package io.obriy.chart;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The bundled font, with Latin, Cyrillic and Greek letters. It is read from its file, never from the machine. */
public final class Typeface {

    public static final String FAMILY = "Roboto";
    public static final Typeface REGULAR = new Typeface("Regular");
    public static final Typeface BOLD = new Typeface("Bold");

    private static final int REPLACEMENT = 0xfffd;

    /** A letter's outline and advance at size 1, with y downwards. */
    private record Glyph(Shape outline, double advance) {}

    private final byte[] file;
    private final TrueTypeFont font;
    private final CmapLookup characters;
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();

    private Typeface(String weight) {
        String resource = "/com/formdev/flatlaf/fonts/roboto/Roboto-" + weight + ".ttf";
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(resource), resource)) {
            file = in.readAllBytes();
            font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            characters = font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The TrueType file. */
    public byte[] bytes() {
        return file.clone();
    }

    public InputStream open() {
        return new ByteArrayInputStream(file);
    }

    /** The text in characters that the font has: a near spelling where there is one, else the replacement sign. */
    public String printable(String text) {
        StringBuilder result = new StringBuilder();
        respelled(text).codePoints().forEach(c -> result.appendCodePoint(has(c) || c == '\n' ? c : REPLACEMENT));
        return result.toString();
    }

    /** Without control characters but the line feed, and with near spellings of what the font lacks. */
    String respelled(String text) {
        StringBuilder result = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(c -> result.append(spelling(c)));
        return result.toString();
    }

    private String spelling(int character) {
        int type = Character.getType(character);
        if (type == Character.CONTROL || type == Character.LINE_SEPARATOR || type == Character.PARAGRAPH_SEPARATOR) {
            return character == '\n' ? "\n" : " ";
        }
        if (type == Character.FORMAT || type == Character.SURROGATE || character == 0xfffe || character == 0xffff) {
            return "";
        }
        String same = Character.toString(character);
        if (has(character)) {
            return same;
        }
        String near = switch (character) {
            case '₴' -> "UAH";
            case '→' -> "->";
            case '←' -> "<-";
            default -> Normalizer.normalize(same, Normalizer.Form.NFKC);
        };
        return near.codePoints().allMatch(this::has) ? near : same;
    }

    private boolean has(int character) {
        return character >= ' ' && characters.getGlyphId(character) != 0;
    }

    double width(String text, double size) {
        return size * text.codePoints().mapToDouble(c -> glyph(c).advance()).sum();
    }

    Shape outline(String text, double size, double left, double baseline) {
        Path2D outline = new Path2D.Double();
        AffineTransform pen = new AffineTransform(size, 0, 0, size, left, baseline);
        text.codePoints().mapToObj(this::glyph).forEachOrdered(glyph -> {
            outline.append(glyph.outline().getPathIterator(pen), false);
            pen.translate(glyph.advance(), 0);
        });
        return outline;
    }

    private Glyph glyph(int character) {
        return glyphs.computeIfAbsent(characters.getGlyphId(has(character) ? character : REPLACEMENT), this::read);
    }

    // FontBox reads tables lazily from one stream, so it serves one thread at a time.
    private synchronized Glyph read(int id) {
        try {
            double scale = 1.0 / font.getUnitsPerEm();
            GlyphData data = font.getGlyph().getGlyph(id);
            Shape outline = data == null ? new Path2D.Double() : data.getPath();
            return new Glyph(
                    AffineTransform.getScaleInstance(scale, -scale).createTransformedShape(outline),
                    font.getAdvanceWidth(id) * scale);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A font file with only the letters of a text. */
    synchronized byte[] subset(String text) {
        try {
            TTFSubsetter subsetter = new TTFSubsetter(
                    font, List.of("head", "hhea", "maxp", "OS/2", "hmtx", "cmap", "loca", "glyf", "name", "post"));
            (text + " ").codePoints().filter(this::has).forEach(subsetter::add);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            subsetter.writeToStream(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
