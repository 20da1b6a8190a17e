package io.nearmatch.corpus.file;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the words out of RTF, which editors save under any name. The JDK's reader needs a desktop's fonts. */
final class RichText {
    /** A control word with its number, a byte in hexadecimal, a control symbol, a brace, or plain text. */
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\\\\([a-zA-Z]+)(-?\\d{1,9})? ?|\\\\'(\\p{XDigit}{2})|\\\\(.)|([{}])|([^\\\\{}\\n]+)");

    private static final Set<String> UNSEEN = Set.of(
            "*",
            "fonttbl",
            "colortbl",
            "stylesheet",
            "info",
            "pict",
            "object",
            "header",
            "footer",
            "fldinst",
            "listtext");

    private static final Map<String, String> SIGNS = pairs("par \n line \n row \n page \n sect \n \n \n tab \t cell \t"
            + " emdash — endash – lquote ‘ rquote ’ ldblquote “ rdblquote ” bullet • ~ \u00a0 _ - \\ \\ { { } }");

    /** By the number of a font's character set. */
    private static final Map<String, String> CODE_PAGES =
            pairs("77 x-MacRoman 128 windows-31j 129 x-windows-949 134 GBK"
                    + " 136 x-windows-950 161 cp1253 162 cp1254 163 cp1258 177 cp1255 178 cp1256 186 cp1257 204 cp1251"
                    + " 222 x-windows-874 238 cp1250");

    /** What holds until a group's brace closes. {@code standIns} follow each Unicode character, for old readers. */
    private record RtfGroup(boolean unseen, int font, int standIns) {}

    private final StringBuilder plain = new StringBuilder();
    private final ByteArrayOutputStream undecoded = new ByteArrayOutputStream();
    private final Deque<RtfGroup> outer = new ArrayDeque<>();
    private final Map<Integer, Charset> fonts = new HashMap<>();
    private RtfGroup group = new RtfGroup(false, 0, 1);
    private Charset codePage = CodePages.WESTERN;
    private int toSkip;

    private RichText() {}

    static boolean isOne(String text) {
        return text.startsWith("{\\rtf1");
    }

    static String plain(String rtf) {
        RichText reader = new RichText();
        for (Matcher token = TOKEN.matcher(rtf); token.find(); ) {
            reader.read(token);
        }
        reader.add("");
        return reader.plain.toString();
    }

    private void read(Matcher token) {
        if (token.group(3) != null) {
            if (toSkip > 0) {
                toSkip--;
            } else if (!group.unseen()) {
                undecoded.write(Integer.parseInt(token.group(3), 16));
            }
        } else if (token.group(6) != null) {
            String text =
                    token.group(6).substring(Math.min(toSkip, token.group(6).length()));
            toSkip = 0;
            // The second byte of a pair may be written as a letter.
            if (undecoded.size() > 0 && text.chars().allMatch(c -> c < 0x80)) {
                text.chars().forEach(undecoded::write);
            } else {
                add(text);
            }
        } else {
            add("");
            toSkip = 0;
            if ("{".equals(token.group(5))) {
                outer.push(group);
            } else if (token.group(5) != null) {
                group = outer.isEmpty() ? group : outer.pop();
            } else {
                int number = token.group(2) == null ? 0 : Integer.parseInt(token.group(2));
                control(token.group(1) == null ? token.group(4) : token.group(1), number);
            }
        }
    }

    private void control(String word, int number) {
        switch (word) {
            case "u" -> {
                add(String.valueOf((char) number));
                toSkip = group.standIns();
            }
            case "uc" -> group = new RtfGroup(group.unseen(), group.font(), Math.max(0, number));
            case "f" -> group = new RtfGroup(group.unseen(), number, group.standIns());
            case "ansicpg" ->
                codePage = Charset.isSupported("windows-" + number) ? Charset.forName("windows-" + number) : codePage;
            case "fcharset" -> {
                String name = CODE_PAGES.get(String.valueOf(number));
                fonts.put(group.font(), name != null && Charset.isSupported(name) ? Charset.forName(name) : codePage);
            }
            default -> {
                group = UNSEEN.contains(word) ? new RtfGroup(true, group.font(), group.standIns()) : group;
                add(SIGNS.getOrDefault(word, ""));
            }
        }
    }

    private void add(String text) {
        plain.append(undecoded.toString(fonts.getOrDefault(group.font(), codePage)));
        undecoded.reset();
        plain.append(group.unseen() ? "" : text);
    }

    private static Map<String, String> pairs(String keysAndValues) {
        String[] words = keysAndValues.split(" ", -1);
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            pairs.put(words[i], words[i + 1]);
        }
        return pairs;
    }
}
