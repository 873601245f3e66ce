package io.obriy.kit.web;

import io.obriy.kit.security.RoleGuard;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.Parameters;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.util.UriComponentsBuilder;

/** Refuses a query parameter that the route does not take: {@code asof=} must not give today's data in silence. */
record QueryGuard(List<Convention<?>> conventions) implements HandlerInterceptor {

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() != null
                && handler instanceof HandlerMethod route
                && RoleGuard.roleOf(route).isPresent()) {
            List<String> known = parametersOf(route);
            Faults faults = new Faults();
            UriComponentsBuilder.newInstance()
                    .query(request.getQueryString())
                    .build()
                    .getQueryParams()
                    .keySet()
                    .stream()
                    // Browsers' libraries add "_" to defeat caches.
                    .filter(name -> !known.contains(name) && !name.equals("_"))
                    .forEach(name -> faults.add(Fault.inField(
                            name, "This route has no parameter '" + name + "'", Names.suggest(name, known))));
            faults.throwIfAny();
        }
        return true;
    }

    private List<String> parametersOf(HandlerMethod route) {
        List<String> names = new ArrayList<>();
        for (MethodParameter parameter : route.getMethodParameters()) {
            RequestParam declared = parameter.getParameterAnnotation(RequestParam.class);
            if (declared != null) {
                names.add(declared.name().isEmpty() ? parameter.getParameter().getName() : declared.name());
            }
        }
        Parameters documented = route.getMethodAnnotation(Parameters.class);
        if (documented != null) {
            Arrays.stream(documented.value()).forEach(parameter -> names.add(parameter.name()));
        }
        conventions.stream()
                .filter(convention -> convention.isTakenBy(route))
                .flatMap(convention -> convention.parameters().stream())
                .filter(QueryParameter.class::isInstance)
                .map(Parameter::getName)
                .forEach(names::add);
        return names;
    }
}
