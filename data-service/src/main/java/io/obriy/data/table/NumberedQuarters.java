package io.obriy.data.table;

import io.obriy.series.Frequency;
import io.obriy.series.PeriodLabel;
import io.obriy.series.PeriodLabel.Form;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Quarters written as numbers. One alone could be a month or Excel's count of days, so the whole column decides. */
enum NumberedQuarters {
    /** 1959:01, 1959.1 and 19591, as econometric packages write them. */
    COUNTED("((?:1[89]|20)\\d\\d)[.: ]?0?([1-4])"),
    /** 2019.25, as R and Dynare write the second quarter. */
    FRACTIONS("((?:1[89]|20)\\d\\d)(?:\\.(0|25|5|75)0*)?");

    private final Pattern shape;

    NumberedQuarters(String shape) {
        this.shape = Pattern.compile(shape);
    }

    /** The numbering that every number in the column fits, if all four quarters occur. */
    static @Nullable NumberedQuarters of(Grid grid, TimeColumns time, ReadingOptions options) {
        Frequency given = options.frequency();
        if (!time.parts().isEmpty() || (given != null && given != Frequency.QUARTERLY)) {
            return null;
        }
        for (NumberedQuarters numbering : values()) {
            if (numbering.fits(grid, time, given != null)) {
                return numbering;
            }
        }
        return null;
    }

    static @Nullable PeriodLabel inAny(String text) {
        PeriodLabel counted = COUNTED.label(text);
        return counted != null ? counted : FRACTIONS.label(text);
    }

    private boolean fits(Grid grid, TimeColumns time, boolean stated) {
        Set<Integer> years = new HashSet<>();
        Set<Integer> quarters = new HashSet<>();
        for (int row = time.firstRow(); row < grid.rows(); row++) {
            String text = grid.text(row, time.main());
            PeriodLabel label = label(text);
            if (label != null) {
                years.add(label.year());
                quarters.add(label.firstMonth());
            } else if (text.length() < 12 && !text.isEmpty() && Character.isDigit(text.charAt(0))) {
                return false;
            }
        }
        // 01 to 04 of a single year may as well be January to April.
        return stated ? quarters.size() > 1 : quarters.size() == 4 && (this == FRACTIONS || years.size() > 1);
    }

    @Nullable
    PeriodLabel label(String text) {
        Matcher number = shape.matcher(text);
        if (!number.matches()) {
            return null;
        }
        String part = number.group(2) == null ? "0" : number.group(2);
        int quarter = this == COUNTED ? Integer.parseInt(part) : 1 + (int) (4 * Double.parseDouble("0." + part));
        return PeriodLabel.months(Form.PLAIN, 3 * quarter - 2, 3 * quarter).inYear(Integer.parseInt(number.group(1)));
    }
}
