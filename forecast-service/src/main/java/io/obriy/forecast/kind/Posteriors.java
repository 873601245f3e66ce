package io.obriy.forecast.kind;

import java.util.List;
import java.util.Optional;

/** Posteriors that were sampled before, by a hash of all that decides them. Any of them may be forgotten. */
public interface Posteriors {

    /** The packed draws, with what the sampler had to say of them. */
    final class Kept {
        private final byte[] draws;
        private final List<String> warnings;

        public Kept(byte[] draws, List<String> warnings) {
            this.draws = draws;
            this.warnings = warnings;
        }

        public byte[] draws() {
            return draws;
        }

        public List<String> warnings() {
            return warnings;
        }
    }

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
