/** The scenarios of the CASE model's paper as a round, and their results beside the paper's Table 4. */
@NullMarked
package io.obriy.standalone.casemodel;

import org.jspecify.annotations.NullMarked;
