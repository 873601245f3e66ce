package io.obriy.scenario.round;

import io.obriy.series.Period;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** What never changes in a forecast round. */
@Entity
@Immutable
public class Round {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String name;
    private String model;
    private String startPeriod;
    private int horizon;
    private @Nullable String predecessor;

    protected Round() {}

    Round(String name, String model, Period start, int horizon, @Nullable String predecessor) {
        this.predecessor = predecessor;
        this.name = name;
        this.model = model;
        this.startPeriod = start.toString();
        this.horizon = horizon;
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    public String model() {
        return model;
    }

    public Period start() {
        return Period.parse(startPeriod);
    }

    public int horizon() {
        return horizon;
    }

    /** The name of the round from which this one was started. */
    public @Nullable String predecessor() {
        return predecessor;
    }
}
