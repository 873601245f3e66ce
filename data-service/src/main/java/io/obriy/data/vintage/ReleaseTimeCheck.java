package io.obriy.data.vintage;

import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Warns when a delivery will not be the one that a plain read shows. */
@Component
class ReleaseTimeCheck implements ArrivalCheck {

    @Override
    public List<String> warnings(Arrival arrival) {
        if (arrival.releasedAt().isAfter(arrival.now())) {
            return List.of("releasedAt is in the future: until then, only a read with a later asOf sees this vintage");
        }
        Set<String> names = arrival.delivery().names();
        return arrival.history().entries().stream()
                .filter(entry -> entry.vintage().replaces()
                        || entry.releases().stream().anyMatch(release -> names.contains(release.name())))
                .map(History.Entry::vintage)
                .filter(vintage -> vintage.releasedAt().isAfter(arrival.releasedAt()))
                .limit(1)
                .map(later -> "Vintage " + later.id() + " was released later, at " + later.releasedAt()
                        + ", and prevails from then on where the two overlap")
                .toList();
    }
}
