package io.obriy.kit.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import java.util.List;

/** A bean that adds to the document what holds in one service only. It is called when the rest is in place. */
public interface Amendment {
    void amend(OpenAPI document, List<Endpoint> endpoints, Schemas schemas);
}
