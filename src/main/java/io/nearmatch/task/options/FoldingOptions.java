package io.nearmatch.task.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.core.text.fold.Replacement;
import io.nearmatch.json.schema.Doc;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which differences do not count. */
public record FoldingOptions(
        @Doc(
                value =
                        "Kinds of difference to overlook. Lengths and distances count folded characters. Only distance, lookup and clusters take wordOrder. Routes that report spans refuse script, which spells any script in Latin letters.",
                oneOf = {
                    "case",
                    "accents",
                    "whitespace",
                    "typography",
                    "vowelMarks",
                    "punctuation",
                    "wordOrder",
                    "spacing",
                    "syllables",
                    "script"
                })
        @Nullable
        List<String> ignore,

        @Doc(
                "Your own equivalences, such as street and st. They rewrite both strings in one pass, after the other"
                        + " folds and before wordOrder and spacing. The longest from wins, then the earlier rule. At most 1,000.")
        @Nullable
        List<ReplaceRule> replace,

        @Doc("Whether to compare in Unicode NFC. True by default.") @Nullable
        Boolean normalize) {
    private static final int MOST_RULES = 1000;
    private static final int LONGEST_SIDE = 100;

    @Doc("Writes one stretch as another. Both are folded like the strings, and have at most 100 characters.")
    public record ReplaceRule(
            @Doc("What to look for. It may not be empty.") String from,

            @Doc("What to write in its place. It may be empty, and is not read again.")
            String to,

            @Doc("Whether the rule applies only where it splits no word. False by default.") @Nullable
            Boolean wholeWord) {

        private Replacement checked(String field) {
            return new Replacement(
                    side(field + ".from", from), side(field + ".to", to), Boolean.TRUE.equals(wholeWord));
        }

        private static String side(String field, String side) {
            if (side.length() > 2 * LONGEST_SIDE || side.codePointCount(0, side.length()) > LONGEST_SIDE) {
                throw Refusal.invalid(field + ": it is too long. Send at most " + LONGEST_SIDE + " characters.");
            }
            return side;
        }
    }

    /** For a route that maps its matches back to the text. */
    public Folding forSpans(Work work) {
        refuse(Ignore.SCRIPT, "script", "a span cannot be traced back through a transliteration");
        return inOrder("a span has no word order to ignore", work);
    }

    /** For a route that cannot sort words, for this reason. */
    public Folding inOrder(String reason, Work work) {
        refuse(Ignore.WORD_ORDER, "wordOrder", reason);
        return resolve(work);
    }

    private void refuse(Ignore kind, String name, String reason) {
        if (kinds().contains(kind)) {
            throw Refusal.invalid(
                    "ignore: " + reason + ". Leave " + name + " out, or use /v1/lookup, /v1/clusters or /v1/distance.");
        }
    }

    public Folding resolve(Work work) {
        List<ReplaceRule> rules = replace == null ? List.of() : replace;
        if (rules.size() > MOST_RULES) {
            throw Refusal.invalid("replace: it has " + rules.size() + " rules. Send at most " + MOST_RULES + ".");
        }
        List<Replacement> checked = new ArrayList<>(rules.size());
        for (ReplaceRule rule : rules) {
            checked.add(rule.checked("replace[" + checked.size() + "]"));
        }
        return Folding.of(!Boolean.FALSE.equals(normalize), kinds(), checked, work);
    }

    /** For the characters that costs lists, which replacements leave alone. */
    Folding forListed() {
        return Folding.of(!Boolean.FALSE.equals(normalize), kinds());
    }

    private List<Ignore> kinds() {
        return ignore == null
                ? List.of()
                : ignore.stream()
                        .map(kind -> Fields.choice("ignore", kind, Ignore.CASE))
                        .toList();
    }
}
