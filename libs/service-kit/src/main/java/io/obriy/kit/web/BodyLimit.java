package io.obriy.kit.web;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.util.unit.DataSize;

/** The most that the body of a request may hold. */
record BodyLimit(DataSize size) {

    byte[] read(InputStream body) {
        try {
            byte[] bytes = body.readNBytes(Math.toIntExact(size.toBytes() + 1));
            check(bytes.length);
            return bytes;
        } catch (IOException broken) {
            throw new ProblemException(ProblemType.MALFORMED_REQUEST, "The body was cut short", "Send it again.");
        }
    }

    void check(long length) {
        if (length > size.toBytes()) {
            throw exceeded();
        }
    }

    ProblemException exceeded() {
        return ProblemException.tooLarge(
                "The body is larger than the limit of " + size.toBytes() + " bytes",
                "Send less at a time, or ask the operator to raise OBRIY_MAX_BODY_SIZE.");
    }
}
