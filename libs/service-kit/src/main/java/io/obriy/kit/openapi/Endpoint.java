package io.obriy.kit.openapi;

import io.obriy.kit.problem.ProblemType;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem.HttpMethod;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.springframework.web.method.HandlerMethod;

/** An operation of the document, with the method that serves it. */
public record Endpoint(HttpMethod method, String path, Operation operation, HandlerMethod handler) {

    public boolean reads() {
        return method == HttpMethod.GET;
    }

    public boolean takes(Class<?> argument) {
        return Arrays.asList(handler.getMethod().getParameterTypes()).contains(argument);
    }

    public String lastSegment() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public List<Parameter> parameters() {
        return Objects.requireNonNullElse(operation.getParameters(), List.of());
    }

    /** Adds a header of the request, unless the route has declared it. */
    public void takeHeader(String name) {
        if (parameters().stream().noneMatch(parameter -> parameter.getName().equals(name))) {
            operation.addParametersItem(new HeaderParameter().name(name).schema(new StringSchema()));
        }
    }

    public void mayFail(ProblemType... types) {
        for (ProblemType type : types) {
            operation
                    .getResponses()
                    .addApiResponse(String.valueOf(type.status()), new ApiResponse().$ref(Problems.nameOf(type)));
        }
    }
}
