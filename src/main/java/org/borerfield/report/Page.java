package org.borerfield.report;

import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.borerfield.io.Bundled;
import org.jfree.chart.JFreeChart;

/** One self-contained HTML page. Everything it is given is text, never markup. Its charts also lie beside it. */
public final class Page {
    private static final String NO_FONTS =
            "Charts were left out, because Java finds no fonts here. The tables are complete."
                    + " Install fontconfig and a font (Debian or Ubuntu: apt install fontconfig fonts-dejavu-core), then run again.";

    private final String title;
    private final ResultFolder folder;
    private final StringBuilder body = new StringBuilder();
    private final Figures figures;
    private final boolean charts;
    private final boolean fonts;

    public Page(String title, ResultFolder folder) {
        this(title, folder, true);
    }

    /** With {@code charts} false, figures are passed over. */
    public Page(String title, ResultFolder folder, boolean charts) {
        this.title = title;
        this.folder = folder;
        this.figures = new Figures(folder);
        this.charts = charts;
        this.fonts = charts && Charts.fontsWork();
        element("h1", title);
        warnings().forEach(this::note);
    }

    /** What the user should be told about the page itself. */
    public List<String> warnings() {
        return charts && !fonts ? List.of(NO_FONTS) : List.of();
    }

    public Page heading(String text) {
        return element("h2", text);
    }

    public Page subheading(String text) {
        return element("h3", text);
    }

    public Page paragraph(String text) {
        return element("p", text);
    }

    /** The answer that a report opens with, in large type. */
    public Page lead(String text) {
        body.append("<p class=\"lead\">").append(escaped(text)).append("</p>\n");
        return this;
    }

    /** Small print: a method or a caveat. */
    public Page note(String text) {
        return element("aside", text);
    }

    public Page bullets(List<String> items) {
        body.append("<ul>\n");
        items.forEach(item -> element("li", item));
        body.append("</ul>\n");
        return this;
    }

    /** Limits that change the answer, set off so that they are not missed. */
    public Page cautions(List<String> cautions) {
        if (!cautions.isEmpty()) {
            body.append("<div class=\"cautions\">");
            subheading("Cautions").bullets(cautions);
            body.append("</div>\n");
        }
        return this;
    }

    public Page table(List<String> header, List<List<String>> rows) {
        body.append("<div class=\"table\"><table>\n<tr>");
        header.forEach(cell -> element("th", cell));
        for (List<String> row : rows) {
            body.append("</tr><tr>");
            row.forEach(cell -> element("td", cell));
        }
        body.append("</tr></table></div>\n");
        return this;
    }

    /** Whatever {@code content} adds is folded away behind the summary. */
    public Page folded(String summary, Runnable content) {
        body.append("<details>");
        element("summary", summary);
        content.run();
        body.append("</details>\n");
        return this;
    }

    /** A chart across the page, also saved as {@code name}.png. */
    public Page figure(String name, String caption, Supplier<JFreeChart> chart) {
        return figure(name, caption, 960, 380, chart);
    }

    /** A chart of that size in points; two of 470 stand side by side. */
    public Page figure(String name, String caption, int width, int height, Supplier<JFreeChart> chart) {
        if (!fonts) {
            return this;
        }
        String file = folder.freeName(name, ".png");
        JFreeChart drawn = chart.get();
        if (folder.wantsSvg()) {
            folder.write(file + ".svg", Charts.svg(drawn, width, height));
        }
        openFigure(caption, width, "png");
        figures.add(file + ".png", body.length(), drawn, width, height);
        closeFigure(caption);
        return this;
    }

    /** Charts that play in turn, also saved as {@code name}.gif. */
    public Page animation(
            String name, String caption, int width, int height, int frames, IntFunction<JFreeChart> chart) {
        if (fonts) {
            byte[] gif = Animation.gif(frames, chart, width, height);
            folder.write(folder.freeName(name, ".gif") + ".gif", gif);
            openFigure(caption, width, "gif");
            body.append(Base64.getEncoder().encodeToString(gif));
            closeFigure(caption);
        }
        return this;
    }

    private void openFigure(String caption, int width, String format) {
        body.append("<figure style=\"width:" + width + "px\"><img alt=\"" + escaped(caption) + "\" src=\"data:image/"
                + format + ";base64,");
    }

    private void closeFigure(String caption) {
        body.append("\">");
        element("figcaption", caption);
        body.append("</figure>\n");
    }

    /** Stages the page as report.html. */
    public void write() {
        folder.write(
                "report.html",
                "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>"
                        + escaped(title) + "</title>\n<style>\n"
                        + Bundled.text(Page.class, "report.css") + "</style></head>\n<body>\n"
                        + figures.embeddedIn(body)
                        + "<footer>Borerfield " + Bundled.version() + "</footer></body></html>\n");
    }

    private Page element(String tag, String text) {
        body.append('<')
                .append(tag)
                .append('>')
                .append(escaped(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
