package io.nearmatch.bench;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.data.category.CategoryDataset;

/** The benchmark's pictures. */
final class Plots {
    private static final List<Color> COLOURS = Stream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x555555)
            .map(Color::new)
            .toList();

    private Plots() {}

    static void lines(String file, String title, String unit, CategoryDataset data) throws IOException {
        JFreeChart chart = ChartFactory.createLineChart(title, "bound k", unit, data);
        style(chart, true);
        ChartUtils.saveChartAsPNG(Programs.OUTPUT.resolve(file).toFile(), chart, 620, 380);
    }

    /** A dot for each job and JVM, with a line at 1. */
    static void dots(String file, String title, String unit, CategoryDataset data) throws IOException {
        JFreeChart chart =
                ChartFactory.createLineChart(title, "", unit, data, PlotOrientation.HORIZONTAL, true, false, false);
        CategoryPlot plot = style(chart, false);
        LogarithmicAxis axis = new LogarithmicAxis(unit);
        axis.setAutoRangeNextLogFlag(false);
        plot.setRangeAxis(axis);
        plot.addRangeMarker(new ValueMarker(1, Color.BLACK, new BasicStroke(1.5f)));
        plot.setDomainGridlinesVisible(true);
        plot.getDomainAxis().setMaximumCategoryLabelWidthRatio(0.6f);
        ChartUtils.saveChartAsPNG(
                Programs.OUTPUT.resolve(file).toFile(), chart, 1000, 140 + 22 * data.getColumnCount());
    }

    private static CategoryPlot style(JFreeChart chart, boolean joined) {
        LineAndShapeRenderer renderer = new LineAndShapeRenderer(joined, true);
        for (int series = 0; series < COLOURS.size(); series++) {
            renderer.setSeriesPaint(series, COLOURS.get(series));
        }
        chart.getTitle().setFont(chart.getTitle().getFont().deriveFont(15f));
        CategoryPlot plot = chart.getCategoryPlot();
        plot.setRenderer(renderer);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
        plot.setDomainGridlinePaint(Color.LIGHT_GRAY);
        return plot;
    }
}
