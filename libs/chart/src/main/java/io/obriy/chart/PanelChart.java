package io.obriy.chart;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Small charts in a grid, each on its own scale, under one legend. */
public final class PanelChart extends Chart {

    private final List<Panel> panels;
    private final @Nullable String counting;

    private PanelChart(Caption caption, List<Panel> panels, @Nullable String counting) {
        super(caption);
        this.panels = panels.isEmpty() ? List.of(Panel.of("", "", List.of())) : List.copyOf(panels);
        this.counting = counting;
    }

    /** A panel with no unit of its own takes the caption's. */
    public static PanelChart of(Caption caption, List<Panel> panels) {
        return new PanelChart(caption, panels, null);
    }

    /** Numbers the periods from 1 in place of dating them, and keeps zero in view, as responses need. */
    public PanelChart counted(String axisTitle) {
        return new PanelChart(caption, panels, axisTitle);
    }

    public Size naturalSize(int width) {
        return sheet().naturalSize(width);
    }

    @Override
    Sheet sheet() {
        List<Plot> plots = panels.stream()
                .map(panel -> new Panel(
                                panel.title(),
                                panel.unit().isEmpty() ? caption.unit() : panel.unit(),
                                panel.lines(),
                                panel.bands(),
                                panel.firstForecast(),
                                panel.target())
                        .plot(counting != null))
                .toList();
        String titles = panels.stream().map(Panel::title).collect(Collectors.joining("; "));
        return new Sheet(caption, "Line charts of " + titles + ".", plots, counting == null ? "" : counting);
    }
}
