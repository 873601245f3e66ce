package io.obriy.kit.web;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import io.obriy.series.fault.Fault;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractGenericHttpMessageConverter;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads JSON bodies and guesses nothing: a misspelt field that was ignored would give a wrong number in silence. */
final class StrictJson extends AbstractGenericHttpMessageConverter<Object> {

    private final JsonMapper strict;
    private final BodyLimit limit;

    StrictJson(JsonMapper lenient, BodyLimit limit) {
        super(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));
        this.limit = limit;
        this.strict = lenient.rebuild()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                .build();
    }

    @Override
    public Object read(Type type, @Nullable Class<?> owner, HttpInputMessage message) throws IOException {
        JsonNode tree = parse(limit.read(message.getBody()));
        return new JsonBinding(
                        strict.readerFor(strict.constructType(GenericTypeResolver.resolveType(type, owner))), tree)
                .bind();
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
        return read(type, null, message);
    }

    Object bind(JsonNode tree, Class<?> type) {
        return new JsonBinding(strict.readerFor(type), tree).bind();
    }

    JsonNode parse(byte[] body) {
        try {
            return strict.readTree(body);
        } catch (JacksonException malformed) {
            String why = String.valueOf(malformed.getOriginalMessage())
                    .replaceAll("(?s)\\s*(\\(start marker|\\(for \\w+ starting|\\(bound as|, from `|: enable `).*", "");
            String cause = "The body is not valid JSON: " + why;
            String remedy = "Send one JSON value, in UTF-8, with each key once.";
            TokenStreamLocation place = malformed.getLocation();
            Fault fault = place == null || place.getLineNr() < 1
                    ? Fault.of(cause, remedy)
                    : Fault.at(place.getLineNr(), place.getColumnNr(), cause, remedy);
            throw new ProblemException(ProblemType.MALFORMED_REQUEST, List.of(fault));
        }
    }

    @Override
    protected boolean canWrite(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected void writeInternal(Object value, @Nullable Type type, HttpOutputMessage message) {
        throw new UnsupportedOperationException("This converter only reads");
    }
}
