package io.nearmatch.core.mentions;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.SearchText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The first-ranked mentions up to a limit. Thousands arrive in a request, and nearly in the order in which they are listed,
 * so they are kept in that order, and the list is cut down only when it has doubled.
 */
final class FirstRanked {
    private static final int BYTES_PER_MENTION = 72;

    private final SearchText text;
    private final int limit;
    private final Work work;
    private final List<Mention> kept = new ArrayList<>();

    /** The best that has been cut off. */
    private @Nullable Mention firstLost;

    /** Whether any has ended inside a character, where another of its entry can end too. */
    private boolean mayRepeat;

    FirstRanked(SearchText text, int limit, Work work) {
        this.text = text;
        this.limit = limit;
        this.work = work;
    }

    /** Returns false if the mention came too late, as every one that ranks after it will. */
    boolean offer(Mention mention) {
        work.tick(20);
        if (firstLost != null && Mention.RANK.compare(mention, firstLost) > 0) {
            return false;
        }
        work.reserve(BYTES_PER_MENTION);
        kept.add(mention);
        mayRepeat |= mention.end() < text.haystack().length()
                && text.widenedEnd(mention.end()) == text.widenedEnd(mention.end() + 1);
        if (kept.size() > 2L * limit) {
            cutDown();
        }
        return true;
    }

    /** What the other has cut off ranks after a whole limit of mentions, and so is lost here too. */
    void takeOver(FirstRanked other) {
        Mention lost = other.firstLost;
        if (lost != null && (firstLost == null || Mention.RANK.compare(lost, firstLost) < 0)) {
            firstLost = lost;
        }
        other.kept.forEach(this::offer);
    }

    private void cutDown() {
        int before = kept.size();
        if (mayRepeat) {
            kept.sort(Mention.ticking(Mention.RANK, work));
            Set<Long> seen = new HashSet<>();
            kept.removeIf(mention -> !seen.add(LongList.pack(mention.entry(), text.widenedEnd(mention.end()))));
        }
        if (kept.size() > limit) {
            Mention lost = firstOverLimit();
            kept.removeIf(mention -> Mention.RANK.compare(mention, lost) >= 0);
            firstLost = lost;
        }
        work.release((long) BYTES_PER_MENTION * (before - kept.size()));
    }

    /** Losses have few values and sort quickly, and the mentions of one loss are nearly in order already. */
    private Mention firstOverLimit() {
        long[] losses = new long[kept.size()];
        Arrays.setAll(losses, i -> kept.get(i).loss());
        Arrays.sort(losses);
        work.tick(30L * losses.length);
        int place = 0;
        while (place < limit && losses[limit - place - 1] == losses[limit]) {
            place++;
        }
        List<Mention> tied = new ArrayList<>(kept);
        tied.removeIf(mention -> mention.loss() != losses[limit]);
        tied.sort(Mention.ticking(Mention.RANK, work));
        return tied.get(place);
    }

    List<Mention> listed() {
        if (mayRepeat || kept.size() > limit) {
            cutDown();
        }
        kept.sort(Mention.ticking(Mention.LISTING, work));
        return kept;
    }

    /** After {@link #listed}. */
    boolean isTruncated() {
        return firstLost != null;
    }
}
