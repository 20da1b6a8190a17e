package io.nearmatch.core;

/** A supervisor that counts instead of timing: peak memory, and a deadline after so many checkpoints. */
public final class Probe implements Work.Supervisor {
    private final long checkpointsAllowed;
    private long checkpoints;
    private long peakBytes;

    public Probe() {
        this(Long.MAX_VALUE);
    }

    public Probe(long checkpointsAllowed) {
        this.checkpointsAllowed = checkpointsAllowed;
    }

    @Override
    public void checkpoint() {
        if (++checkpoints > checkpointsAllowed) {
            throw new Refusal(Refusal.Reason.DEADLINE_EXCEEDED, "stopped");
        }
    }

    @Override
    public long grant(long totalBytes) {
        peakBytes = Math.max(peakBytes, totalBytes);
        return totalBytes;
    }

    @Override
    public void expect(double steps) {}

    public long checkpoints() {
        return checkpoints;
    }

    public long peakBytes() {
        return peakBytes;
    }
}
