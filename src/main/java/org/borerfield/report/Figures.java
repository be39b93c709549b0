package org.borerfield.report;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.borerfield.io.RunFailedException;
import org.jfree.chart.JFreeChart;

/** The charts of a page. Where the folder allows more threads, they are drawn while the rest of the page is made. */
final class Figures {
    private final ResultFolder folder;
    private final List<Figure> figures = new ArrayList<>();
    /** Its threads end by themselves once they are idle, since a page that fails is never closed. */
    private final ThreadPoolExecutor others;

    /** A chart whose picture belongs at that position in the page's text. */
    private record Figure(String file, int position, FutureTask<byte[]> png) {}

    Figures(ResultFolder folder) {
        this.folder = folder;
        int spare = Math.max(1, folder.threads() - 1);
        others = new ThreadPoolExecutor(spare, spare, 100, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>());
        others.allowCoreThreadTimeOut(true);
    }

    void add(String file, int position, JFreeChart chart, int width, int height) {
        Figure figure = new Figure(file, position, new FutureTask<>(() -> Charts.png(chart, width, height)));
        figures.add(figure);
        if (folder.threads() > 1) {
            // Listed now, so that the folder's files have one order on any number of threads.
            folder.stage(file);
            others.execute(figure.png());
        } else {
            folder.write(file, picture(figure));
        }
    }

    /** Finishes the drawing, stages the files, and gives the text with each picture in its place, in Base64. */
    String embeddedIn(CharSequence text) {
        // This thread joins in; a task that has begun elsewhere is passed over.
        figures.forEach(figure -> figure.png().run());
        StringBuilder whole = new StringBuilder();
        int from = 0;
        for (Figure figure : figures) {
            byte[] png = picture(figure);
            if (folder.threads() > 1) {
                folder.write(figure.file(), png);
            }
            whole.append(text, from, figure.position())
                    .append(Base64.getEncoder().encodeToString(png));
            from = figure.position();
        }
        return whole.append(text, from, text.length()).toString();
    }

    private static byte[] picture(Figure figure) {
        try {
            figure.png().run();
            return figure.png().get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException fault) {
                throw fault;
            } else if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunFailedException("the drawing of " + figure.file() + " was interrupted", e);
        }
    }
}
