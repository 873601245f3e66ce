package io.obriy.scenario.run;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.Parameters;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The query parameters that a view of a run passes on to the forecast service. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Parameters({
    @Parameter(name = "statistic", in = ParameterIn.QUERY),
    @Parameter(name = "annual", in = ParameterIn.QUERY),
    @Parameter(name = "transform", in = ParameterIn.QUERY),
    @Parameter(name = "percentiles", in = ParameterIn.QUERY),
    @Parameter(name = "lower", in = ParameterIn.QUERY),
    @Parameter(name = "upper", in = ParameterIn.QUERY),
    @Parameter(name = "around", in = ParameterIn.QUERY),
    @Parameter(name = "width", in = ParameterIn.QUERY),
    @Parameter(name = "groups", in = ParameterIn.QUERY),
    @Parameter(name = "since", in = ParameterIn.QUERY),
    @Parameter(name = "equation", in = ParameterIn.QUERY),
    @Parameter(name = "by", in = ParameterIn.QUERY)
})
@interface ViewParameters {}
