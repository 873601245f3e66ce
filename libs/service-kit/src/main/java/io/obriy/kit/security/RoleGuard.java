package io.obriy.kit.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Holds each route to the role that it {@link Requires}, before its body is read. */
public final class RoleGuard implements HandlerInterceptor {

    private final Callers callers;

    RoleGuard(Callers callers) {
        this.callers = callers;
    }

    public static Optional<Role> roleOf(HandlerMethod route) {
        return Optional.ofNullable(route.getMethodAnnotation(Requires.class))
                .or(() -> Optional.ofNullable(route.getBeanType().getAnnotation(Requires.class)))
                .map(Requires::value);
    }

    static void requireDeclared(Collection<HandlerMethod> routes) {
        List<HandlerMethod> unmarked = routes.stream()
                .filter(route -> isOurs(route) && roleOf(route).isEmpty())
                .toList();
        if (!unmarked.isEmpty()) {
            throw new IllegalStateException("These routes declare no role with @Requires: " + unmarked);
        }
    }

    private static boolean isOurs(HandlerMethod route) {
        Class<?> owner = route.getBeanType();
        return owner.getName().startsWith("io.obriy.") && !ErrorController.class.isAssignableFrom(owner);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route && isOurs(route)) {
            callers.current().require(roleOf(route).orElseThrow());
        }
        return true;
    }
}
