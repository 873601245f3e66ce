package io.obriy.forecast.run;

import io.obriy.engine.bvar.BvarDraws;
import io.obriy.forecast.kind.Posteriors;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.core.support.SqlBinaryValue;
import org.springframework.stereotype.Component;

/** The posteriors used most lately, shared by all replicas. One from another engine is never used. */
@Component
class KeptPosteriors implements Posteriors {

    private static final long MOST_BYTES = 2L << 30;
    private static final int SLICE_BYTES = 1 << 20;

    private final JdbcClient jdbc;
    private final EngineVersion engine;

    KeptPosteriors(JdbcClient jdbc, EngineVersion engine) {
        this.jdbc = jdbc;
        this.engine = engine;
    }

    @Override
    public Optional<Kept> find(String key) {
        Optional<List<String>> warnings = jdbc.sql(
                        "update posterior set used_at = now() where key = ? and engine_version = ? returning warnings")
                .params(key, engine.text())
                .query((row, number) -> List.of((String[]) row.getArray(1).getArray()))
                .optional();
        if (warnings.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Kept(BvarDraws.<IOException>read(new Slices(key)::readNBytes), warnings.get()));
        } catch (IOException droppedMeanwhile) {
            return Optional.empty();
        }
    }

    @Override
    public void keep(String key, Kept posterior) {
        BvarDraws draws = posterior.draws();
        jdbc.sql(
                        "insert into posterior (key, engine_version, draws, warnings) values (?, ?, ?, ?) on conflict do nothing")
                .params(key, engine.text())
                .param(new SqlBinaryValue(joined(draws.pieces()), draws.byteCount()))
                .param(posterior.warnings().toArray(String[]::new))
                .update();
        jdbc.sql("""
                        delete from posterior where (key, engine_version) in (
                            select key, engine_version from (
                                select key, engine_version, sum(octet_length(draws)) over (order by used_at desc) as bytes
                                from posterior) as newest
                            where bytes > ?)""").param(MOST_BYTES).update();
    }

    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer than an Enumeration.
    private static InputStream joined(Iterator<byte[]> pieces) {
        return new SequenceInputStream(new Enumeration<InputStream>() {
            @Override
            public boolean hasMoreElements() {
                return pieces.hasNext();
            }

            @Override
            public InputStream nextElement() {
                return new ByteArrayInputStream(pieces.next());
            }
        });
    }

    /** Fetches a posterior piece by piece, since a large one does not fit in the heap twice. */
    private final class Slices extends InputStream {

        private final String key;
        private InputStream slice = InputStream.nullInputStream();
        private int fetched;

        Slices(String key) {
            this.key = key;
        }

        @Override
        public int read() throws IOException {
            return current().read();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return current().read(into, offset, length);
        }

        private InputStream current() throws IOException {
            if (slice.available() == 0) {
                byte[] bytes = jdbc.sql(
                                "select substring(draws from ? for ?) from posterior where key = ? and engine_version = ?")
                        .params(fetched + 1, SLICE_BYTES, key, engine.text())
                        .query((row, number) -> row.getBytes(1))
                        .optional()
                        .orElseThrow(() -> new EOFException("The posterior is no longer kept"));
                fetched += bytes.length;
                slice = new ByteArrayInputStream(bytes);
            }
            return slice;
        }
    }
}
