package io.obriy.data.vintage;

import java.time.Instant;

/**
 * A delivery beside what the dataset already has.
 *
 * @param history every stored vintage, those released later included
 * @param before what was known at the delivery's release
 */
record Arrival(Delivery delivery, Instant releasedAt, Instant now, History history, Snapshot before) {}
