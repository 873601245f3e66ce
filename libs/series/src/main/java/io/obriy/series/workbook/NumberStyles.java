package io.obriy.series.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;

/** A workbook stores dates and percentages as plain numbers; only the format of a cell's style tells them apart. */
final class NumberStyles {

    private enum Kind {
        NUMBER,
        PERCENT,
        DATE
    }

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+]|general|standard");
    private static final Pattern DAY = Pattern.compile("[^0#?]*[yd].*|[^0#?hs]*mmm[^0#?hs]*");
    private static final int LONGEST_FORMAT = 255;
    private static final int LAST_SERIAL_DAY = 2_958_465;

    private final Map<Integer, Kind> declared = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private boolean from1904;

    void countDaysFrom1904(boolean chosen) {
        from1904 = chosen;
    }

    /** POI's own test misses date formats with words in them, such as {@code mmmm yyyy "р."}. */
    void declareFormat(int id, String code) {
        String shortened = code.substring(0, Math.min(code.length(), LONGEST_FORMAT));
        String bare = LITERALS.matcher(shortened.toLowerCase(Locale.ROOT)).replaceAll("");
        declared.put(id, DAY.matcher(bare).matches() ? Kind.DATE : bare.contains("%") ? Kind.PERCENT : Kind.NUMBER);
    }

    void addStyle(int formatId) {
        formatOfStyle.add(formatId);
    }

    void send(Cells cells, int row, int column, int style, double value) {
        int format = style >= 0 && style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        Kind kind = declared.getOrDefault(format, builtIn(format));
        if (kind == Kind.DATE && value >= 0 && value <= LAST_SERIAL_DAY) {
            cells.date(
                    row,
                    column,
                    DateUtil.getLocalDateTime(value, from1904, true).toLocalDate());
        } else if (kind == Kind.PERCENT && Double.isFinite(value)) {
            cells.percent(
                    row, column, BigDecimal.valueOf(value).movePointRight(2).doubleValue());
        } else {
            cells.number(row, column, value);
        }
    }

    private static Kind builtIn(int format) {
        return switch (format) {
            case 9, 10 -> Kind.PERCENT;
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58 -> Kind.DATE;
            default -> Kind.NUMBER;
        };
    }
}
