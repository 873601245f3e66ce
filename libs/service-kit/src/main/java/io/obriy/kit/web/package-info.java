/** The API's conventions: paging, waiting, uploads, databank replies, strict JSON and idempotency. */
@NullMarked
package io.obriy.kit.web;

import org.jspecify.annotations.NullMarked;
