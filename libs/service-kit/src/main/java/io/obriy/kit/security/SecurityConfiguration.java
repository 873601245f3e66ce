package io.obriy.kit.security;

import io.obriy.kit.problem.Problem;
import io.obriy.kit.problem.ProblemType;
import io.obriy.kit.problem.ProblemWriter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.writers.StaticHeadersWriter;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Asks for a bearer token everywhere but on health and the API docs. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(SecuritySettings.class)
public class SecurityConfiguration {

    private static final String[] OPEN = {
        "/actuator/health/**", "/v3/api-docs/**", "/v3/api-docs.yaml", "/swagger-ui.html", "/swagger-ui/**"
    };

    @Bean
    JwtDecoder tokenVerifier(SecuritySettings settings) {
        return new TokenVerifier(settings);
    }

    @Bean
    Callers callers(SecuritySettings settings) {
        return new Callers(settings);
    }

    @Bean
    SecurityFilterChain bearerTokens(HttpSecurity http) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                // The default, no-store, would forbid the use of ETags.
                .headers(headers -> headers.cacheControl(cache -> cache.disable())
                        .addHeaderWriter(new StaticHeadersWriter(HttpHeaders.CACHE_CONTROL, "private, no-cache")))
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(OPEN)
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .oauth2ResourceServer(server ->
                        server.jwt(Customizer.withDefaults()).authenticationEntryPoint(SecurityConfiguration::refuse))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(SecurityConfiguration::refuse))
                .build();
    }

    @Bean
    WebMvcConfigurer roleGuard(Callers callers) {
        return new WebMvcConfigurer() {
            @Override
            public void addInterceptors(InterceptorRegistry registry) {
                registry.addInterceptor(new RoleGuard(callers)).order(-1);
            }
        };
    }

    @Bean
    SmartInitializingSingleton everyRouteDeclaresItsRole(List<RequestMappingHandlerMapping> mappings) {
        return () -> mappings.forEach(
                mapping -> RoleGuard.requireDeclared(mapping.getHandlerMethods().values()));
    }

    private static void refuse(HttpServletRequest request, HttpServletResponse response, AuthenticationException why)
            throws IOException {
        boolean sent = why instanceof OAuth2AuthenticationException;
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, sent ? "Bearer error=\"invalid_token\"" : "Bearer");
        Problem problem = Problem.of(
                ProblemType.UNAUTHENTICATED,
                sent ? "The token was refused: " + why.getMessage() : "The request has no bearer token",
                "Send Authorization: Bearer <token>, with a token from your issuer or from ./obriy token.");
        ProblemWriter.write(problem, request, response);
    }
}
