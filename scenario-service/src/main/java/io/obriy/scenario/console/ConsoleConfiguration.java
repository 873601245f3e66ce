package io.obriy.scenario.console;

import java.net.URI;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The console's files. They hold no data, so they need no token. */
@Configuration(proxyBeanMethods = false)
class ConsoleConfiguration implements WebMvcConfigurer {

    /** Its version is the one in the root pom. */
    private static final String ECHARTS = "classpath:/META-INF/resources/webjars/echarts/5.3.1/dist/";

    private static final String FONTS = "classpath:/com/formdev/flatlaf/fonts/roboto/";

    private final BrowserAddresses addresses;

    ConsoleConfiguration(
            @Value("${obriy.console.data-url:${obriy.data-url}}") URI dataUrl,
            @Value("${obriy.console.forecast-url:${obriy.forecast-url}}") URI forecastUrl) {
        this.addresses = new BrowserAddresses(dataUrl, forecastUrl);
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        // Revalidated on each use, so that an upgrade never leaves a browser with modules of two releases.
        CacheControl revalidated = CacheControl.noCache();
        registry.addResourceHandler("/console/lib/**")
                .addResourceLocations(ECHARTS)
                .setCacheControl(revalidated);
        registry.addResourceHandler("/console/fonts/*.ttf")
                .addResourceLocations(FONTS)
                .setCacheControl(revalidated);
        registry.addResourceHandler("/console/**")
                .addResourceLocations("classpath:/console/")
                .setCacheControl(revalidated);
    }

    @Bean
    RouterFunction<ServerResponse> consoleEntrances() {
        return RouterFunctions.route()
                .GET("/", request -> toConsole())
                .GET("/console", request -> toConsole())
                .GET(
                        "/console/",
                        request -> ServerResponse.ok()
                                .contentType(MediaType.TEXT_HTML)
                                .body(new ClassPathResource("console/index.html")))
                .GET(
                        "/console/settings.json",
                        request -> ServerResponse.ok()
                                .contentType(MediaType.APPLICATION_JSON)
                                .body(addresses))
                .build();
    }

    @Bean
    @Order(1)
    SecurityFilterChain consoleFiles(HttpSecurity http) {
        return http.securityMatcher("/", "/console/**")
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.contentSecurityPolicy(
                                policy -> policy.policyDirectives(addresses.contentSecurityPolicy()))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.NO_REFERRER)))
                .authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                .build();
    }

    /** Relative, so that it holds behind a proxy that adds a prefix. */
    private static ServerResponse toConsole() {
        return ServerResponse.status(HttpStatus.FOUND)
                .location(URI.create("console/"))
                .build();
    }
}
