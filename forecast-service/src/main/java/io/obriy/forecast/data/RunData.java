package io.obriy.forecast.data;

import io.obriy.series.Databank;
import java.util.List;

/**
 * Data in hand.
 *
 * @param pinned a request that gives the same data again, whatever is uploaded later
 */
public record RunData(Databank databank, DataRequest pinned, List<Vintage> vintages, List<String> warnings) {

    public boolean isFromRecipe() {
        return pinned.recipe() != null;
    }

    /** Only the part of the data that a run uses. */
    public RunData narrowedTo(Databank used) {
        return new RunData(used, isFromRecipe() ? pinned : DataRequest.of(used), vintages, warnings);
    }
}
