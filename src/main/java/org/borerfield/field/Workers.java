package org.borerfield.field;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Threads that share out numbered jobs. The caller works too, so one thread needs no pool. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final ExecutorService pool = Executors.newCachedThreadPool(job -> {
        Thread thread = new Thread(job, "borerfield-worker");
        thread.setDaemon(true);
        return thread;
    });

    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("at least one thread is needed");
        }
        this.threads = threads;
    }

    int threads() {
        return threads;
    }

    /** Runs the work once for each of {@code hands} numbers, side by side; waits for all, then throws any failure. */
    void together(int hands, IntConsumer work) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        java.util.concurrent.Phaser done = new java.util.concurrent.Phaser(hands);
        for (int hand = hands - 1; hand >= 0; hand--) {
            int number = hand;
            Runnable job = () -> {
                try {
                    work.accept(number);
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    done.arrive();
                }
            };
            if (hand > 0) {
                pool.execute(job);
            } else {
                job.run();
            }
        }
        done.awaitAdvance(0);
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
