package io.obriy.scenario.report.document;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks lines after spaces and hyphens alone. The renderer's own rules split a Ukrainian word at its apostrophe. */
final class LineBreaks implements FSTextBreaker {

    private static final Pattern PLACE = Pattern.compile("\\s+|(?<=\\p{L})-(?=\\p{L})|(?<=\\S)\\z");

    private Matcher places = PLACE.matcher("");

    @Override
    public void setText(String text) {
        places = PLACE.matcher(text);
    }

    @Override
    public int next() {
        return places.find() ? places.end() : BreakIterator.DONE;
    }
}
