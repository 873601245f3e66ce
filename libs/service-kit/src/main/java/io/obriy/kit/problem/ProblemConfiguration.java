package io.obriy.kit.problem;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.catalina.core.StandardHost;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Controller;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.util.DisconnectedClientHelper;

/** Answers every failure with a problem, whether it arises in a route or before one is chosen. */
@Configuration(proxyBeanMethods = false)
public class ProblemConfiguration {

    @Bean
    TomcatContextCustomizer problemValve() {
        return context -> ((StandardHost) context.getParent()).setErrorReportValveClass(ProblemValve.class.getName());
    }

    @ControllerAdvice
    static class RouteFailures {

        @ExceptionHandler
        void answer(Exception failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
            if (response.isCommitted() && DisconnectedClientHelper.isClientDisconnectedException(failure)) {
                return;
            }
            if (failure instanceof ErrorResponse standard) {
                standard.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            }
            ProblemWriter.write(Diagnosis.of(failure), request, response);
        }
    }

    @Hidden
    @Controller
    static class ContainerFailures implements ErrorController {

        @RequestMapping("/error")
        void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
            Problem problem = request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable failure
                    ? Diagnosis.of(failure)
                    : Diagnosis.ofStatus(
                            request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status
                                    ? status
                                    : ProblemType.NOT_FOUND.status());
            String path = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed
                    ? failed
                    : request.getRequestURI();
            ProblemWriter.write(problem, path, response);
        }
    }
}
