package io.obriy.data.vintage;

import java.util.List;

/** Looks at a delivery before it is stored. Every bean of this type is asked. */
interface ArrivalCheck {

    /** What the sender should know. To refuse the delivery, it throws an {@code InvalidInputException}. */
    List<String> warnings(Arrival arrival);
}
