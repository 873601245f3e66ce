package io.obriy.engine.language.iris;

import io.obriy.series.fault.Names;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes out {@code !list(`tag)} as the names that carry that tag, and takes the tags off. */
final class NameLists {

    private static final Pattern TAGGED = Pattern.compile(Code.LABEL + "|\\b(\\w++)((?:`\\w++)++)");
    private static final Pattern LIST = Pattern.compile(Code.LABEL + "|!list\\(\\s*+`(\\w++)\\s*+\\)");

    private NameLists() {}

    static Code expand(Code code) {
        Map<String, Set<String>> lists = new HashMap<>();
        Code untagged = code.replace(TAGGED, tagged -> {
            if (tagged.group(1) == null) {
                return null;
            }
            for (String tag : tagged.group(2).substring(1).split("`", -1)) {
                lists.computeIfAbsent(tag, first -> new LinkedHashSet<>()).add(tagged.group(1));
            }
            return code.slice(tagged.start(1), tagged.end(1));
        });
        return untagged.replace(LIST, list -> {
            if (list.group(1) == null) {
                return null;
            }
            Set<String> names = lists.get(list.group(1));
            if (names == null) {
                throw untagged.at(list.start())
                        .refusal("No name has the tag `" + list.group(1), Names.suggest(list.group(1), lists.keySet()));
            }
            return untagged.insertion(String.join(", ", names), list.start());
        });
    }
}
