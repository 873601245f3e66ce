package io.obriy.data.dataset;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.Parameters;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Documents the options of a route that reads a file. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Parameters({
    @Parameter(
            in = ParameterIn.QUERY,
            name = "sheet",
            description = "The one sheet to read: its name, or its number from 1"),
    @Parameter(
            in = ParameterIn.QUERY,
            name = "range",
            description = "The cells to read, with their headers: A5:F200 or A5:F"),
    @Parameter(in = ParameterIn.QUERY, name = "layout", description = "wide, long or transposed"),
    @Parameter(in = ParameterIn.QUERY, name = "delimiter", description = "comma, semicolon, tab or pipe"),
    @Parameter(in = ParameterIn.QUERY, name = "encoding", description = "The encoding of text, such as koi8-u"),
    @Parameter(in = ParameterIn.QUERY, name = "decimal", description = "point or comma"),
    @Parameter(in = ParameterIn.QUERY, name = "dateOrder", description = "dmy or mdy"),
    @Parameter(
            in = ParameterIn.QUERY,
            name = "frequency",
            description = "What dates stand for, and the only frequency read"),
    @Parameter(
            in = ParameterIn.QUERY,
            name = "missing",
            description = "Further marks of a missing value, with commas between"),
    @Parameter(
            in = ParameterIn.QUERY,
            name = "keys",
            description = "The columns that tell series apart, with commas between")
})
@interface ReadingParameters {}
