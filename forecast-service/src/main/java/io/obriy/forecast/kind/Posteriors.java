package io.obriy.forecast.kind;

import io.obriy.engine.bvar.BvarDraws;
import java.util.List;
import java.util.Optional;

/** Posteriors that were sampled before, by a hash of all that decides them. Any of them may be forgotten. */
public interface Posteriors {

    /** The draws, with what the sampler had to say of them. */
    record Kept(BvarDraws draws, List<String> warnings) {}

    /** Has every posterior sampled afresh. */
    Posteriors NONE = new Posteriors() {
        @Override
        public Optional<Kept> find(String key) {
            return Optional.empty();
        }

        @Override
        public void keep(String key, Kept posterior) {}
    };

    Optional<Kept> find(String key);

    void keep(String key, Kept posterior);
}
