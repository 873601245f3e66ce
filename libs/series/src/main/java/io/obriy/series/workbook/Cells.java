package io.obriy.series.workbook;

import java.time.LocalDate;

/** Receives the cells of one sheet as they are stored, with rows and columns from 0. Empty cells are left out. */
public interface Cells {

    /** Text without its superscript footnote marks; also TRUE, FALSE and errors such as #N/A. */
    void text(int row, int column, String text);

    void number(int row, int column, double value);

    /** A number shown as a percentage: 5.2 where the cell stores 0.052. */
    void percent(int row, int column, double shown);

    void date(int row, int column, LocalDate date);

    void merge(int firstRow, int firstColumn, int lastRow, int lastColumn);
}
