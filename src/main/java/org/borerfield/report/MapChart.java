package org.borerfield.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.borerfield.field.Grid;
import org.borerfield.run.Snapshot;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYDataImageAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Maps of the field, north up, with axes in metres. */
public final class MapChart {
    public static final int WIDTH = 470;
    public static final int HEIGHT = 510;
    private static final int MOST_PIXELS = 600;
    private static final int SHADES = 64;
    private static final int THINNEST = 5;

    private MapChart() {}

    public static JFreeChart hosts(Grid grid) {
        int block = (Math.max(grid.width(), grid.height()) + MOST_PIXELS - 1) / MOST_PIXELS;
        List<Color> colours = Palette.hosts(grid.hosts());
        XYPlot plot = plot(
                grid,
                (grid.width() + block - 1) / block,
                (grid.height() + block - 1) / block,
                (x, y) -> colours.get(grid.host(grid.cell(x * block, y * block))));
        LegendItemCollection legend = new LegendItemCollection();
        for (int host = 0; host < grid.hosts().size(); host++) {
            legend.add(new LegendItem(grid.hosts().get(host), colours.get(host)));
        }
        if (grid.plants() < grid.width() * grid.height()) {
            legend.add(new LegendItem("bare ground", colours.get(grid.bare())));
        }
        plot.setFixedLegendItems(legend);
        return Charts.styled("Host plants", plot, true);
    }

    public static JFreeChart layer(Snapshot snapshot, Color colour, Grid grid) {
        Snapshot.Raster raster = snapshot.raster();
        // The scale ends below the very highest cells, which would otherwise leave all the rest pale.
        double[] sorted = Arrays.stream(raster.values())
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        double top = sorted.length == 0 ? 1 : sorted[(int) (0.98 * sorted.length)];
        LookupPaintScale scale = new LookupPaintScale(0, top, Palette.BARE);
        for (int shade = 0; shade < SHADES; shade++) {
            scale.add(top * shade / SHADES, Palette.blend(Color.WHITE, colour, shade / (SHADES - 1.0)));
        }
        XYPlot plot = plot(grid, raster.width(), raster.height(), (x, y) -> {
            double value = raster.values()[y * raster.width() + x];
            return Double.isNaN(value) ? Palette.BARE : Palette.blend(Color.WHITE, colour, value / top);
        });
        JFreeChart chart = Charts.styled(snapshot.name(), plot, false);
        ValueAxis axis = LineChart.numbers(snapshot.unit(), false);
        axis.setLabelFont(Charts.TEXT);
        axis.setTickLabelFont(Charts.TEXT);
        PaintScaleLegend legend = new PaintScaleLegend(scale, axis);
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setStripWidth(8);
        legend.setMargin(new RectangleInsets(0, 70, 0, 20));
        chart.addSubtitle(legend);
        return chart;
    }

    private static XYPlot plot(Grid grid, int across, int down, BiFunction<Integer, Integer, Color> colour) {
        BufferedImage image = new BufferedImage(across, down, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < down; y++) {
            for (int x = 0; x < across; x++) {
                image.setRGB(x, y, colour.apply(x, y).getRGB());
            }
        }
        double east = grid.width() * grid.cellSize();
        double north = grid.height() * grid.cellSize();
        XYPlot plot = new XYPlot(
                null,
                LineChart.numbers("East (m)", false),
                LineChart.numbers("North (m)", false),
                new XYLineAndShapeRenderer());
        // One scale on both axes keeps the field's shape, unless it is so thin that it would vanish.
        plot.getDomainAxis().setRange(0, Math.max(east, Math.min(north, THINNEST * east)));
        plot.getRangeAxis().setRange(0, Math.max(north, Math.min(east, THINNEST * north)));
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.addAnnotation(new XYDataImageAnnotation(image, 0, 0, east, north));
        return plot;
    }
}
