package io.obriy.engine.story;

import io.obriy.engine.condition.ExpectedShock;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Shock;
import io.obriy.series.Databank;
import java.util.ArrayList;
import java.util.List;

/** The economy as it looks in one period: the past as it was, and the future as it is expected then. */
final class Outlook {

    private final Story story;
    private final Databank path;
    private final int now;
    /** This period's state, then the expected ones, as far as they have been asked for. */
    private final List<double[]> states = new ArrayList<>();

    private Outlook(Story story, int now, double[] previous) {
        this.story = story;
        this.now = now;
        path = story.projection().series();
        states.add(story.dynamics.next(previous, story.shocks.get(now)));
    }

    static Outlook first(Story story) {
        return new Outlook(story, 0, story.projection().initialState());
    }

    Outlook next() {
        return new Outlook(story, now + 1, states.get(0));
    }

    /** In the model's own units; NaN for what lies further back than the run estimates. */
    double valueOf(Dated dated) {
        String name = dated.name();
        int period = now + dated.shift();
        if (dated instanceof Shock) {
            return period < 0 ? Double.NaN : story.solution.shockMeans().getOrDefault(name, 0.0) + shock(name, period);
        }
        if (period >= 0 && period <= now) {
            return path.get(name).value(period);
        }
        if (period < -1) {
            return Double.NaN;
        }
        double[] state = period < 0 ? story.projection().initialState() : expected(dated.shift());
        return story.solution.toOwnUnits(name, state[story.solution.variables().indexOf(name)]);
    }

    private double shock(String name, int period) {
        int shock = story.solution.shocks().indexOf(name);
        int seenFrom = Math.min(now, period);
        return story.shocks.get(seenFrom).stream()
                .filter(expected -> expected.shock() == shock && expected.lead() == period - seenFrom)
                .mapToDouble(ExpectedShock::value)
                .sum();
    }

    private double[] expected(int lead) {
        while (states.size() <= lead) {
            int ahead = states.size();
            List<ExpectedShock> announced = story.shocks.get(now).stream()
                    .filter(expected -> expected.lead() >= ahead)
                    .map(expected -> new ExpectedShock(expected.shock(), expected.lead() - ahead, expected.value()))
                    .toList();
            states.add(story.dynamics.next(states.get(ahead - 1), announced));
        }
        return states.get(lead);
    }
}
