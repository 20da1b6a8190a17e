package io.nearmatch.core.text;

import io.nearmatch.core.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Named texts, end to end. An LF follows each and belongs to none, so words and lines stop there, and folding leaves it
 * out.
 */
public final class Documents {
    private final Symbols text;
    private final List<String> names;
    private final int[] starts;

    private Documents(Symbols text, List<String> names, int[] starts) {
        this.text = text;
        this.names = names;
        this.starts = starts;
    }

    public int count() {
        return names.size();
    }

    /** In code points, without the LFs between the texts. */
    public int size() {
        return text.length() - count();
    }

    public Symbols text() {
        return text;
    }

    public String name(int document) {
        return names.get(document);
    }

    public int start(int document) {
        return starts[document];
    }

    public int end(int document) {
        return starts[document + 1] - 1;
    }

    /** The document that holds this code point. */
    public int at(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public static final class Builder {
        private final SymbolBuffer text;
        private final List<String> names = new ArrayList<>();
        private final List<Integer> starts = new ArrayList<>(List.of(0));

        public Builder(Work work) {
            this.text = new SymbolBuffer(0, work);
        }

        /** The text has LF line ends, and no half of a surrogate pair. */
        public Builder add(String name, String document) {
            document.codePoints().forEach(text::add);
            text.add('\n');
            names.add(name);
            starts.add(text.length());
            return this;
        }

        public Documents build() {
            return new Documents(
                    text.build(),
                    List.copyOf(names),
                    starts.stream().mapToInt(Integer::intValue).toArray());
        }
    }
}
