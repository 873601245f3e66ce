package io.obriy.data.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the word at the head of a row or column says of the cells that it governs. The first that fits wins. */
enum Heading {
    YEAR("years?|yr|рік|роки|год|годы|jahr"),
    QUARTER("quarters?|qtr|квартал[иы]?"),
    MONTH("months?|місяц[ьі]|месяцы?"),
    DAY("day|день"),
    TIME("(time |obs |observation |ref |reference )?(periods?|dates?)|time|період|дата|период|datum|звітна дата"),
    VALUE("(obs |observation )?values?|значення|значение|wert"),
    UNIT(
            "uom|units?( of measure| measure)?|одиниц[яі] вимір\\p{L}*|од\\. ?вим\\p{L}*\\.?|единиц[аы] измерения|einheit"),
    SOURCE("(data )?sources?|джерело|источник|quelle"),
    ADJUSTMENT("(seasonal )?adjustment|s adj|series type"),
    DESCRIPTION("comments?|(series )?description|title|label|descriptor|опис|описание"),
    /** About the series, but no part of what it is. */
    ASIDE(
            ".*(updated?|release|publication|vintage|realtime|оновлен|обновлен).*|(.* )?(notes?|flags?( codes)?|status|footnotes?)"
                    + "|class.size.|preunit|source dataset id|decimals|(unit )?multiplier|unit mult|scale|freq(uency)?"
                    + "|(series )?(start|end)|(first|last) (obs.*|date|period)|base (year|period)|no\\. obs.*|estimates .*|unique identifier|weekday|weights?"
                    + "|(year|months?|time|(reference )?period) code|powercode( code)?|unit code|uom id|scalar (factor|id)|dguid|coordinate"
                    + "|transform|dezimalstellen|dimension|stand vom"
                    + "|data type|collection.*|time format.*|примітк[аи]|примечани[ея]|№.*|#"),
    CODE(
            "(.* )?(code|id)( \\(\\w+\\))?| (yearly|quarterly|monthly|daily) |vector|cdid|mnemonic|ticker|(series )?key|variables|iso ?3?"),
    KEY("(.* )?name|series|indicator|variable|item|subject|measure|country|region|geo|location|ref area|currency"
            + "|показники?|назва|код|країна|регіон|валюта|показатель|страна|регион"),
    OTHER(".*");

    private static final int LONGEST = 60;
    private static final Pattern GAPS = Pattern.compile("[\\s_]+");
    private static final Pattern TAIL = Pattern.compile(" ?(->|:|/.*)$");

    private final Pattern words;

    Heading(String words) {
        this.words = Pattern.compile(words);
    }

    static Heading of(String text) {
        if (text.length() > LONGEST) {
            return OTHER;
        }
        String spaced = GAPS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ");
        String plain = TAIL.matcher(spaced).replaceFirst("");
        return Arrays.stream(values())
                .filter(heading -> heading.words.matcher(plain).matches())
                .findFirst()
                .orElse(OTHER);
    }

    boolean isTime() {
        return compareTo(TIME) <= 0;
    }

    boolean isAttribute() {
        return compareTo(UNIT) >= 0 && compareTo(ASIDE) <= 0;
    }
}
