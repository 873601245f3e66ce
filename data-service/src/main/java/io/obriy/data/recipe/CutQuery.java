package io.obriy.data.recipe;

import io.obriy.data.language.Cut;
import io.obriy.data.language.Recipe;
import io.obriy.data.language.Reference;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads {@code lags=a:1,b:2} and {@code exempt=c,d}. A name that holds a comma goes in back quotes. */
final class CutQuery {

    private static final Pattern ITEM = Pattern.compile("(?:`[^`]*+`|[^,`]++|`)++");
    private static final Pattern LAG = Pattern.compile("(.+): *(-?[0-9]{1,9})");

    private CutQuery() {}

    static Cut read(@Nullable Period until, @Nullable String lags, @Nullable String exempt) {
        var faults = new Faults();
        Map<String, Integer> byName = new HashMap<>();
        for (String item : items(lags)) {
            Matcher lag = LAG.matcher(item);
            if (!lag.matches()) {
                faults.add(Fault.inField("lags", "'" + item + "' is not a name and a lag", "Write lags=gdp:1,wage:2."));
            } else if (byName.put(unquoted(lag.group(1)), Integer.valueOf(lag.group(2))) != null) {
                faults.add(Fault.inField("lags", "'" + lag.group(1) + "' is given twice", "Give it once."));
            }
        }
        faults.throwIfAny();
        return new Cut(
                until, byName, items(exempt).stream().map(CutQuery::unquoted).collect(Collectors.toSet()));
    }

    /** The cut, with usual lags for those of the recipe's inputs of which it says nothing. */
    static Cut withUsual(Cut cut, @Nullable String usualLags, Recipe recipe) {
        Map<String, Integer> lags =
                new HashMap<>(read(cut.until(), usualLags, null).lags());
        lags.keySet()
                .retainAll(recipe.references().stream().map(Reference::name).toList());
        lags.keySet().removeAll(cut.exempt());
        lags.putAll(cut.lags());
        return new Cut(cut.until(), lags, cut.exempt());
    }

    private static List<String> items(@Nullable String list) {
        return list == null
                ? List.of()
                : ITEM.matcher(list).results().map(item -> item.group().strip()).toList();
    }

    private static String unquoted(String name) {
        return name.strip().replace("`", "");
    }
}
