package org.borerfield.field;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share out the work of one field at a time; use and close them from one thread. The caller works too,
 * so with one thread there are no others.
 *
 * <p>A step has three rounds of a few milliseconds each. Waking a sleeping core would take a good part of that, so
 * between rounds a thread stays awake for a moment, which an executor's threads do not.
 */
public final class Workers implements AutoCloseable {
    private static final long AWAKE_NANOS = 2_000_000;

    private final int threads;
    private final List<Thread> helpers = new ArrayList<>();
    private volatile @Nullable Round round;
    private volatile boolean closed;
    private long rounds;

    private static final class Round {
        final long number;
        final int hands;
        final IntConsumer work;
        final Thread caller = Thread.currentThread();
        final AtomicInteger unfinished;
        final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Round(long number, int hands, IntConsumer work) {
            this.number = number;
            this.hands = hands;
            this.work = work;
            unfinished = new AtomicInteger(hands);
        }

        void take(int hand) {
            try {
                work.accept(hand);
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            } finally {
                if (unfinished.decrementAndGet() == 0) {
                    LockSupport.unpark(caller);
                }
            }
        }
    }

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
        if (hands == 1) {
            work.accept(0);
            return;
        } else if (closed) {
            throw new IllegalStateException("the field's threads have been closed");
        }
        while (helpers.size() < hands - 1) {
            int hand = helpers.size() + 1;
            Thread helper = new Thread(() -> serve(hand), "borerfield-worker-" + hand);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        Round now = new Round(++rounds, hands, work);
        round = now;
        helpers.subList(0, hands - 1).forEach(LockSupport::unpark);
        now.take(0);
        await(() -> now.unfinished.get() == 0);
        round = null;
        Throwable thrown = now.failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        }
    }

    private void serve(int hand) {
        // A number and not the round itself, which would keep a finished field in memory.
        AtomicLong served = new AtomicLong();
        while (!closed) {
            await(() -> closed || takeIfDue(hand, served));
        }
    }

    private boolean takeIfDue(int hand, AtomicLong served) {
        Round now = round;
        if (now == null || now.number == served.get() || hand >= now.hands) {
            return false;
        }
        served.set(now.number);
        now.take(hand);
        return true;
    }

    @SuppressWarnings(
            "ThreadPriorityCheck") // Yielding is what keeps this cheap when there are more threads than cores.
    private static void await(BooleanSupplier ready) {
        long since = System.nanoTime();
        while (!ready.getAsBoolean()) {
            if (System.nanoTime() - since < AWAKE_NANOS) {
                Thread.yield();
            } else {
                LockSupport.park();
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }
}
