/** Makes a service's OpenAPI document from its routes and their records, exact enough to generate a client from. */
@NullMarked
package io.obriy.kit.openapi;

import org.jspecify.annotations.NullMarked;
