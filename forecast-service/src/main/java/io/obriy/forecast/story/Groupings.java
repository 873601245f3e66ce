package io.obriy.forecast.story;

import io.obriy.engine.model.Model;
import io.obriy.engine.model.ShockGrouping;
import io.obriy.engine.story.ShockGroup;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads how a request wants shocks grouped. */
final class Groupings {

    private static final String SINGLY = "none";

    private Groupings() {}

    /** By default the model's first grouping, or each shock by itself if it has none. */
    static List<ShockGroup> read(Model model, @Nullable String text) {
        if (text != null && text.contains(":")) {
            return ShockGroup.covering(model, parse(text));
        }
        if (SINGLY.equals(text) || (text == null && model.shockGroups().isEmpty())) {
            return ShockGroup.singly(model);
        }
        List<String> known = new ArrayList<>(List.of(SINGLY));
        for (ShockGrouping grouping : model.shockGroups()) {
            if (text == null || grouping.name().equals(text)) {
                return ShockGroup.covering(model, grouping.groups());
            }
            known.add(grouping.name());
        }
        throw refusal("The model has no grouping '" + text + "'; the choices are " + Names.list(known));
    }

    /** A name with a colon begins a group, so a repeated parameter, which arrives joined by commas, reads the same. */
    private static Map<String, List<String>> parse(String text) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        List<String> current = null;
        for (String item : text.split("[,;]", -1)) {
            int colon = item.lastIndexOf(':');
            if (colon >= 0) {
                String name = item.substring(0, colon).strip();
                current = name.isEmpty() ? null : groups.computeIfAbsent(name, unused -> new ArrayList<>());
            }
            if (current == null) {
                throw refusal("'" + item + "' is in no named group");
            }
            if (!item.isBlank()) {
                current.add(item.substring(colon + 1).strip());
            }
        }
        return groups;
    }

    private static InvalidInputException refusal(String cause) {
        return new InvalidInputException(
                Fault.inField("groups", cause, "Groups of your own are written as Demand:e_y,e_g;Policy:e_i."));
    }
}
