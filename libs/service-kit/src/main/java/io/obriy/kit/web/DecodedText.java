package io.obriy.kit.web;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file whose encoding nobody stated.
 *
 * @param guessed whether the charset is a legacy code page chosen by the look of the text
 */
public record DecodedText(String text, Charset charset, boolean guessed) {

    private static final String BYTE_ORDER_MARK = "\uFEFF";
    /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<Charset> CYRILLIC =
            List.of(Charset.forName("windows-1251"), Charset.forName("KOI8-U"), Charset.forName("IBM866"));
    private static final String COMMONEST_CYRILLIC = "оаеиінтрсв";

    public static DecodedText of(byte[] bytes) {
        return of(bytes, null);
    }

    /** A mark in the file and valid UTF-8 outrank the {@code declared} charset, which clients often set blindly. */
    static DecodedText of(byte[] bytes, @Nullable Charset declared) {
        DecodedText decoded = marked(bytes)
                .or(() -> unmarkedUtf16(bytes))
                .or(() -> strictly(bytes, UTF_8))
                .or(() -> Optional.ofNullable(declared).flatMap(charset -> strictly(bytes, charset)))
                .orElseGet(() -> legacy(bytes));
        if (decoded.text.indexOf('\0') >= 0) {
            throw new InvalidInputException(Fault.of("The file is not text", "Send a text file, best in UTF-8."));
        }
        return decoded;
    }

    public Optional<String> warning() {
        return guessed
                ? Optional.of("The file is not UTF-8 and was read as " + charset
                        + ". If its letters look wrong, save it as UTF-8.")
                : Optional.empty();
    }

    private static Optional<DecodedText> marked(byte[] bytes) {
        for (Charset charset : MARKED) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                byte[] rest = Arrays.copyOfRange(bytes, mark.length, bytes.length);
                return Optional.of(strictly(rest, charset)
                        .orElseThrow(() -> new InvalidInputException(Fault.of(
                                "The file is marked as " + charset + ", but is cut short or mixes encodings",
                                "Save it again as UTF-8."))));
            }
        }
        return Optional.empty();
    }

    /** Digits, spaces and Latin letters have a zero high byte, which falls on odd or on even places. */
    private static Optional<DecodedText> unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        boolean likely = most > bytes.length / 20 && most > 10L * Math.min(zeros[0], zeros[1]);
        return likely ? strictly(bytes, zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE) : Optional.empty();
    }

    private static Optional<DecodedText> strictly(byte[] bytes, Charset charset) {
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return Optional.of(new DecodedText(text.replace(BYTE_ORDER_MARK, ""), charset, false));
        } catch (CharacterCodingException anotherEncoding) {
            return Optional.empty();
        }
    }

    /**
     * Cyrillic words are runs of high bytes, while Western accents stand alone among Latin letters. That holds for a
     * single label in a file of numbers, where statistical detectors have too little to go on.
     */
    private static DecodedText legacy(byte[] bytes) {
        long high = IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count();
        long following = IntStream.range(1, bytes.length)
                .filter(i -> bytes[i] < 0 && bytes[i - 1] < 0)
                .count();
        return (2 * following > high ? CYRILLIC : List.of(WESTERN))
                .stream()
                        .map(charset -> new DecodedText(new String(bytes, charset), charset, true))
                        .max(Comparator.comparingLong(DecodedText::commonCyrillicLetters))
                        .orElseThrow();
    }

    /** The wrong code page also turns the case of a word inside out, which counts against it. */
    private long commonCyrillicLetters() {
        long inverted = IntStream.range(1, text.length())
                .filter(i -> text.charAt(i) > 127
                        && Character.isUpperCase(text.charAt(i))
                        && Character.isLowerCase(text.charAt(i - 1)))
                .count();
        return -3 * inverted
                + text.toLowerCase(Locale.ROOT)
                        .chars()
                        .filter(letter -> COMMONEST_CYRILLIC.indexOf(letter) >= 0)
                        .count();
    }
}
