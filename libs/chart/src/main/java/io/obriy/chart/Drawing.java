package io.obriy.chart;

import java.util.List;

/** A chart laid out: its marks from back to front, and the words for those who cannot see it. */
record Drawing(Size size, String title, String description, List<Mark> marks) {}
