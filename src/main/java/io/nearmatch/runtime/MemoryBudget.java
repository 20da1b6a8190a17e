package io.nearmatch.runtime;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The bytes that all requests together may hold: bodies, working memory and answers.
 *
 * <p>The last tenth is for small requests alone, so that neither large ones nor uploads that wait can shut them out.
 * Large bodies are let in only up to a lower mark, which leaves the requests already running room to finish.
 */
public final class MemoryBudget {
    /** An upload may always wait with this much, since the number of connections is bounded. */
    public static final int FIRST_BUFFER = 8 * 1024;

    static final long SMALL_REQUEST = 1 << 20;

    private static final int MOST_QUEUED = 64;

    /** A large body's place in the queue. {@code wake} must only hand over to another thread. */
    record Place(long held, long wanted, Runnable wake) {}

    private final long total;
    private final long forLarge;
    private final Deque<Place> queue = new ArrayDeque<>();
    private long used;

    // These are the parts of used that do no work.
    private long cached;
    private long borrowed;
    private long stalled;
    private long queued;

    public MemoryBudget(long total) {
        this.total = total;
        this.forLarge = total - total / 10;
    }

    public long total() {
        return total;
    }

    /** The most that one request can ever hold. */
    long largestRequest() {
        return forLarge;
    }

    public synchronized long used() {
        return used;
    }

    /** Raises a request's holding, unless that would overdraw the budget. */
    synchronized boolean tryRaise(long held, long wanted) {
        if (used + wanted - held > (wanted <= SMALL_REQUEST ? total + borrowed : forLarge)) {
            return false;
        }
        used += wanted - held;
        return true;
    }

    /** For the buffers of a connection that waits. They exist already, and count against large requests alone. */
    public synchronized void borrow(long bytes) {
        used += bytes;
        borrowed += bytes;
    }

    public synchronized void repay(long bytes) {
        borrowed -= bytes;
        release(bytes);
    }

    /** Whether there is room for a wait that could be done without. */
    public synchronized boolean isAmple() {
        return used <= total / 5 * 3;
    }

    /** Whether an upload may wait for more data. Large ones were let in under a mark of their own. */
    synchronized boolean mayWait(long held) {
        return held <= FIRST_BUFFER || held > SMALL_REQUEST || used <= forLarge;
    }

    /** Stalled uploads may keep a fifth of the budget between them, or more if one of them has nearly all of it. */
    synchronized boolean tryStall(long held) {
        if (held > FIRST_BUFFER && stalled > total / 20 && stalled + held > total / 5) {
            return false;
        }
        stalled += held;
        wakeFirst();
        return true;
    }

    synchronized void unstall(long held) {
        stalled -= held;
    }

    /** Large bodies queue for room, because refusing one costs nearly as much as serving it. */
    synchronized boolean tryQueue(Place place) {
        if (queue.size() == MOST_QUEUED) {
            return false;
        }
        queue.add(place);
        queued += place.held();
        return true;
    }

    /** Raises the holding if it is this body's turn and there is room. Otherwise it is woken when that may be so. */
    synchronized boolean tryAdmit(Place place) {
        return place.equals(queue.peek()) && hasRoomFor(place) && tryRaise(place.held(), place.wanted());
    }

    synchronized void leaveQueue(Place place) {
        queue.remove(place);
        queued -= place.held();
        wakeFirst();
    }

    private boolean hasRoomFor(Place place) {
        long idle = cached + borrowed + stalled;
        return used - idle - queued <= total / 10 || used - idle + place.wanted() <= (forLarge - idle) / 2;
    }

    private void wakeFirst() {
        Place first = queue.peek();
        if (first != null && hasRoomFor(first) && used + first.wanted() - first.held() <= forLarge) {
            first.wake().run();
        }
    }

    synchronized void release(long bytes) {
        used -= bytes;
        wakeFirst();
    }

    synchronized long cached() {
        return cached;
    }

    /** Bytes that a request held now belong to the cache. */
    synchronized void keep(long bytes) {
        cached += bytes;
    }

    synchronized void discard(long cachedBytes) {
        cached -= cachedBytes;
        release(cachedBytes);
    }
}
