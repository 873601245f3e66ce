/** Where a local installation lives: its folder, with the database, secrets and logs, and its ports. */
@NullMarked
package io.obriy.standalone.home;

import org.jspecify.annotations.NullMarked;
