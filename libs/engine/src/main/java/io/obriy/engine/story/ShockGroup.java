package io.obriy.engine.story;

import io.obriy.engine.model.Model;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shocks whose contributions are shown as one. */
public record ShockGroup(String name, String label, List<String> shocks) {

    static final String STEADY_STATE = "steady state";
    static final String INITIAL_CONDITION = "initial condition";
    private static final String OTHERS = "other shocks";

    public ShockGroup {
        shocks = List.copyOf(shocks);
    }

    /** Each shock by itself. */
    public static List<ShockGroup> singly(Model model) {
        return model.shocks().stream()
                .map(shock -> new ShockGroup(shock.name(), shock.longName(), List.of(shock.name())))
                .toList();
    }

    /** The named groups, and one more for any shocks that they leave out. No shock may be in two. */
    public static List<ShockGroup> covering(Model model, Map<String, List<String>> named) {
        Faults faults = new Faults();
        List<String> known = model.shockNames();
        Map<String, String> homes = new HashMap<>();
        List<ShockGroup> groups = new ArrayList<>();
        named.forEach((name, shocks) -> {
            if (List.of(STEADY_STATE, INITIAL_CONDITION, OTHERS).contains(name)) {
                faults.add(fault("'" + name + "' names a part that is added by itself", "Rename the group."));
            }
            for (String shock : shocks) {
                String home = homes.putIfAbsent(shock, name);
                if (!known.contains(shock)) {
                    faults.add(fault("The model has no shock '" + shock + "'", Names.suggest(shock, known)));
                } else if (home != null && !home.equals(name)) {
                    faults.add(fault(
                            shock + " is in both '" + home + "' and '" + name + "', so it would count twice",
                            "Keep it in one group."));
                }
            }
            groups.add(new ShockGroup(name, name, shocks.stream().distinct().toList()));
        });
        faults.throwIfAny();
        List<String> rest =
                known.stream().filter(shock -> !homes.containsKey(shock)).toList();
        if (!rest.isEmpty()) {
            groups.add(new ShockGroup(OTHERS, "Other shocks", rest));
        }
        return groups;
    }

    private static Fault fault(String cause, String remedy) {
        return Fault.inField("groups", cause, remedy);
    }
}
