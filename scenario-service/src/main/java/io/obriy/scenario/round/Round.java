package io.obriy.scenario.round;

import io.obriy.series.Period;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;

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

    protected Round() {}

    Round(String name, String model, Period start, int horizon) {
        this.name = name;
        this.model = model;
        this.startPeriod = start.toString();
        this.horizon = horizon;
    }

    long id() {
        return id;
    }

    public String name() {
        return name;
    }

    String model() {
        return model;
    }

    Period start() {
        return Period.parse(startPeriod);
    }

    int horizon() {
        return horizon;
    }
}
