package io.obriy.kit.web;

import io.obriy.kit.security.Callers;
import io.obriy.series.Period;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.unit.DataSize;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** Installs the API's conventions in a service. */
@Configuration(proxyBeanMethods = false)
public class WebConfiguration implements WebMvcConfigurer {

    private final List<Convention<?>> conventions;
    private final StrictJson strictJson;

    WebConfiguration(Callers callers, JsonMapper json, @Value("${obriy.max-body-size}") DataSize maxBodySize) {
        var limit = new BodyLimit(maxBodySize);
        this.conventions = Convention.all(callers, limit);
        this.strictJson = new StrictJson(json, limit);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.addAll(conventions);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new QueryGuard(conventions));
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(String.class, Period.class, Period::parse);
        registry.addConverter(String.class, AsOf.class, AsOf::parse);
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.addCustomConverter(strictJson);
        // springdoc's dependencies bring a YAML converter, which would read bodies without the strict checks.
        converters.configureMessageConvertersList(all ->
                all.removeIf(converter -> converter.getSupportedMediaTypes().contains(MediaType.APPLICATION_YAML)));
    }

    @Bean
    ApiDocs apiDocs() {
        return new ApiDocs(conventions);
    }

    @Bean
    JsonBodies jsonBodies() {
        return new JsonBodies(strictJson);
    }

    @Bean
    Idempotency idempotency(JdbcClient jdbc, TransactionTemplate transaction, JsonMapper json) {
        return new Idempotency(jdbc, transaction, json);
    }

    /** Once the stream is taken, the container no longer reads a body with curl's default content type as a form. */
    @Bean
    FilterRegistrationBean<Filter> bodyIsNeverAForm() {
        var registration = new FilterRegistrationBean<Filter>((request, response, chain) -> {
            if (!Upload.isMultipart((HttpServletRequest) request)) {
                request.getInputStream();
            }
            chain.doFilter(request, response);
        });
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 1);
        return registration;
    }

    /** Ahead of security: a preflight has no token, and a page must be able to read a 401. */
    @Bean
    FilterRegistrationBean<Filter> crossOrigin(@Value("${obriy.cors.origins}") String origins) {
        var registration = new FilterRegistrationBean<Filter>(new CrossOrigin(origins));
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 2);
        return registration;
    }

    @Bean
    FilterRegistrationBean<Filter> etags() {
        var registration = new FilterRegistrationBean<Filter>(new ShallowEtagHeaderFilter());
        registration.addUrlPatterns("/api/*");
        return registration;
    }
}
