package io.obriy.chart;

record Point(double x, double y) {}
