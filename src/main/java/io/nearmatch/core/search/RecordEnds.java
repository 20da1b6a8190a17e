package io.nearmatch.core.search;

/** What the ends of a sequence's record mean to a search. The sides are those of the plus strand. */
public record RecordEnds(Rule rule, boolean atStart, boolean atEnd, int minOverlap) {
    public static final RecordEnds FREE = new RecordEnds(Rule.NONE, false, false, 0);
    public static final RecordEnds CIRCULAR = new RecordEnds(Rule.CIRCULAR, false, false, 0);

    /** An anchored span touches its side, a circular one may cross from end to start, and an overhang runs off a side. */
    public enum Rule {
        NONE,
        ANCHOR,
        CIRCULAR,
        OVERHANG
    }

    public RecordEnds on(boolean minusStrand) {
        return minusStrand ? new RecordEnds(rule, /* atStart= */ atEnd, /* atEnd= */ atStart, minOverlap) : this;
    }
}
