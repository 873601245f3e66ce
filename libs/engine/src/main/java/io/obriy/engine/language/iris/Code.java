package io.obriy.engine.language.iris;

import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text whose every character remembers its place in a file, however it is cut, repeated and pasted. */
final class Code {

    /** Matches a label. A pattern that lists it first finds nothing inside one. */
    static final String LABEL = "\"[^\"\\n]*+\"|'[^'\\n]*+'";

    private static final int LONGEST = 4_000_000;
    private static final int BITS = 24;
    private static final long MASK = (1L << BITS) - 1;

    private final List<SourceFile> files;
    private final String text;
    /** File, line and column of each character, and of the end. */
    private final long[] origins;

    private Code(List<SourceFile> files, String text, long[] origins) {
        this.files = files;
        this.text = text;
        this.origins = origins;
    }

    static Code of(List<SourceFile> files, SourceFile file) {
        String text = file.plainText().replace('\u00A0', ' ') + "\n";
        checkLength(text.length(), file.at(1, 1));
        long[] origins = new long[text.length() + 1];
        long place = ((long) files.indexOf(file) << (2 * BITS)) + (1L << BITS) + 1;
        for (int i = 0; i < text.length(); i++) {
            origins[i] = place;
            place = text.charAt(i) == '\n' ? (place & ~MASK) + (1L << BITS) + 1 : place + 1;
        }
        origins[text.length()] = place;
        return new Code(files, text, origins);
    }

    String text() {
        return text;
    }

    int length() {
        return text.length();
    }

    boolean isBlank() {
        return text.isBlank();
    }

    Position at(int index) {
        long origin = origins[Math.min(index, length())];
        return files.get((int) (origin >> (2 * BITS))).at((int) ((origin >> BITS) & MASK), (int) (origin & MASK));
    }

    /** The place of the first character that is not a space. */
    Position start() {
        return at(isBlank() ? 0 : length() - text.stripLeading().length());
    }

    Code slice(int from, int to) {
        return new Code(files, text.substring(from, to), Arrays.copyOfRange(origins, from, to + 1));
    }

    Code from(int index) {
        return slice(index, length());
    }

    /** The same places under other text of the same length. */
    Code overwritten(String other) {
        return new Code(files, other, origins);
    }

    /** New text, all of it placed at one character of this. */
    Code insertion(String inserted, int index) {
        checkLength(inserted.length(), at(index));
        long[] same = new long[inserted.length() + 1];
        Arrays.fill(same, origins[index]);
        return new Code(files, inserted, same);
    }

    /** Puts code in the place of each match, but for those that are given null. */
    Code replace(Pattern pattern, Function<Matcher, @Nullable Code> replacement) {
        var result = new Joiner(this);
        int done = 0;
        for (Matcher match = pattern.matcher(text); match.find(); ) {
            Code other = replacement.apply(match);
            if (other != null) {
                result.add(slice(done, match.start())).add(other);
                done = match.end();
            }
        }
        return done == 0 ? this : result.add(from(done)).join();
    }

    private static void checkLength(long length, Position position) {
        if (length > LONGEST) {
            throw position.refusal(
                    "The model is longer than " + LONGEST + " characters when written out",
                    "Look for a loop or a substitution that repeats too much.");
        }
    }

    /** Puts pieces of code end to end. */
    static final class Joiner {
        private final Code context;
        private final List<Code> pieces = new ArrayList<>();
        private int length;

        Joiner(Code context) {
            this.context = context;
        }

        Joiner add(Code piece) {
            checkLength((long) length + piece.length(), piece.at(0));
            length += piece.length();
            pieces.add(piece);
            return this;
        }

        Code join() {
            var text = new StringBuilder(length);
            long[] origins = new long[length + 1];
            origins[0] = context.origins[0];
            for (Code piece : pieces) {
                System.arraycopy(piece.origins, 0, origins, text.length(), piece.origins.length);
                text.append(piece.text);
            }
            return new Code(context.files, text.toString(), origins);
        }
    }
}
