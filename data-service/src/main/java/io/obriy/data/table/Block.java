package io.obriy.data.table;

import io.obriy.series.PeriodLabel;
import java.util.List;

/**
 * Dated rows under one header.
 *
 * @param labels one for each of {@code rows}
 * @param section the titles that tell it from other blocks of its sheet
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of rows, and never compared.
record Block(
        Grid grid,
        TimeColumns time,
        List<Integer> headerRows,
        List<String> titles,
        List<String> section,
        int[] rows,
        List<PeriodLabel> labels) {}
