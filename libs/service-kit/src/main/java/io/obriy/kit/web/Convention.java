package io.obriy.kit.web;

import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Callers;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** A type of argument that any route may take: how it is read from a request, and the parameters that it reads. */
record Convention<T>(Class<T> type, Function<HttpServletRequest, T> reader, List<Parameter> parameters)
        implements HandlerMethodArgumentResolver {

    static List<Convention<?>> all(Callers callers, BodyLimit limit) {
        return List.of(
                new Convention<>(Caller.class, request -> callers.current(), List.of()),
                new Convention<>(Upload.class, request -> Upload.read(request, limit), List.of()),
                new Convention<>(Uploads.class, request -> Upload.readAll(request, limit), List.of()),
                new Convention<>(
                        Paging.class,
                        Paging::read,
                        List.of(
                                query("page", "The page, from 0").schema(new IntegerSchema()._default(0)),
                                query("size", "Items on a page, at most " + Paging.LARGEST_SIZE)
                                        .schema(new IntegerSchema()._default(Paging.DEFAULT_SIZE)))),
                new Convention<>(
                        DatabankQuery.class,
                        DatabankQuery::read,
                        List.of(
                                query("names", "The series to give, with commas between them"),
                                query("from", "The first period to give"),
                                query("to", "The last period to give"),
                                query("format", "The form of the reply")
                                        .schema(new StringSchema()._enum(DatabankQuery.Format.names())))),
                new Convention<>(
                        PreferredWait.class,
                        PreferredWait::read,
                        List.of(header(
                                PreferredWait.HEADER,
                                "wait=SECONDS, at most " + PreferredWait.MOST_SECONDS + ", for the work to end"))),
                new Convention<>(
                        IdempotencyKey.class,
                        request -> IdempotencyKey.read(request, callers.current()),
                        List.of(header(IdempotencyKey.HEADER, "Makes the request safe to repeat"))));
    }

    private static Parameter query(String name, String description) {
        return new QueryParameter().name(name).description(description).schema(new StringSchema());
    }

    private static Parameter header(String name, String description) {
        return new HeaderParameter().name(name).description(description).schema(new StringSchema());
    }

    boolean isTakenBy(HandlerMethod route) {
        return Arrays.stream(route.getMethodParameters()).anyMatch(this::supportsParameter);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == type;
    }

    @Override
    public T resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return reader.apply(((ServletWebRequest) request).getRequest());
    }
}
