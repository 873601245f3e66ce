package io.obriy.series.format;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a table's numbers. Where a mark could be a decimal or part thousands, the other numbers must settle it. */
public final class WrittenNumbers {

    private static final int LONGEST = 60;
    private static final Pattern ABSENT = Pattern.compile("(?i)[.…]+|[-–—−]+|n/?a|nan|null");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = shape("\\.", ",");
    private static final Pattern WITH_COMMA = shape(",", "\\.");

    private final boolean points;
    private final boolean commas;

    /** Takes every cell of the table that should hold a number. */
    public WrittenNumbers(List<String> cells) {
        List<String> texts = cells.stream().map(WrittenNumbers::bare).toList();
        this.points = texts.stream().anyMatch(text -> fits(WITH_POINT, text) && !fits(WITH_COMMA, text));
        this.commas = texts.stream().anyMatch(text -> fits(WITH_COMMA, text) && !fits(WITH_POINT, text));
    }

    private static Pattern shape(String decimal, String thousands) {
        return Pattern.compile("[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[ '’" + thousands + "]\\d{3})+)(?:" + decimal
                + "\\d*)?|" + decimal + "\\d+)(?:[eE][+-]?\\d+)?");
    }

    public static boolean isAbsent(String cell) {
        return ABSENT.matcher(cell).matches();
    }

    public static boolean isNumber(String cell) {
        return fits(WITH_POINT, bare(cell)) || fits(WITH_COMMA, bare(cell));
    }

    /** Throws a fault that has no place, for the caller to give it one. */
    public double read(String cell) {
        if (!isNumber(cell)) {
            throw new InvalidInputException(
                    Fault.of("'" + cell + "' is not a number", "Give one, or leave the cell empty."));
        }
        String text = bare(cell);
        boolean decimalComma = !fits(WITH_POINT, text);
        if (EITHER.matcher(text).matches()) {
            decimalComma = text.contains(",");
            if (decimalComma ? !commas || points : commas) {
                throw new InvalidInputException(Fault.of(
                        "The mark in '" + cell + "' may be a decimal one or may part thousands",
                        "Write " + text + "0 or " + text.replaceAll("[.,]", "") + "."));
            }
        }
        String digits = text.replaceAll(decimalComma ? "[ '’.]" : "[ '’,]", "");
        return Double.parseDouble(digits.replace(',', '.'));
    }

    private static boolean fits(Pattern shape, String text) {
        return text.length() <= LONGEST && shape.matcher(text).matches();
    }

    private static String bare(String cell) {
        return cell.replace('−', '-').replace('–', '-').replaceFirst(" ?%$", "");
    }
}
