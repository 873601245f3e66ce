/** What tests share: a real PostgreSQL, tokens, an HTTP client and the outside files. */
@NullMarked
package io.obriy.testkit;

import org.jspecify.annotations.NullMarked;
