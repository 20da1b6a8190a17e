package io.nearmatch.corpus.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.status.StatusLogger;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.util.LocaleUtil;
import org.jspecify.annotations.Nullable;

/** A sheet's numbers and dates under their formats, the same in every locale and time zone. */
final class ShownNumbers {
    /** All that a spreadsheet keeps. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final int MOST_PLAIN_ZEROS = 20;
    private static final int SHORT_DATE = 14;
    private static final int DATE_AND_TIME = 22;
    private static final int TEXT = 49;

    /** Postcodes and phone numbers, such as 000-0000, whose signs the usual formatter takes for those of thousands. */
    private static final Pattern PUNCTUATED = Pattern.compile("[^a-zA-Z;/]*[0#][^a-zA-Z;/0#?.,]+[0#][^a-zA-Z;/]*");

    private final boolean from1904;

    /** Made for the first cell that has a format, since that takes long. */
    private @Nullable DataFormatter formatter;

    ShownNumbers(boolean from1904) {
        this.from1904 = from1904;
    }

    String shown(BigDecimal number, @Nullable Integer formatId, @Nullable String format) {
        if (formatId == null
                || formatId == 0 && format == null
                || formatId == TEXT
                || "General".equalsIgnoreCase(format)) {
            return plain(number);
        }
        String known = code(formatId, format);
        if (known == null) {
            return plain(number);
        }
        // POI goes by the thread's settings, and in a zone with summer time some times of day do not exist.
        LocaleUtil.setUserTimeZone(TimeZone.getTimeZone("UTC"));
        LocaleUtil.setUserLocale(Locale.US);
        try {
            formatter = formatter == null ? newFormatter() : formatter;
            if (PUNCTUATED.matcher(known).matches()) {
                return CellFormat.getInstance(Locale.US, known)
                        .apply(number.doubleValue())
                        .text
                        .strip();
            }
            return formatter
                    .formatRawCellContents(number.doubleValue(), formatId, known, from1904)
                    .strip();
        } catch (IllegalArgumentException unknownFormat) {
            return plain(number);
        } finally {
            LocaleUtil.resetUserTimeZone();
            LocaleUtil.resetUserLocale();
        }
    }

    private static DataFormatter newFormatter() {
        // In the library's jar, POI's own copy of Log4j would complain that it has nowhere to write.
        StatusLogger.getLogger().getFallbackListener().setLevel(Level.OFF);
        return new DataFormatter(Locale.US);
    }

    /** Some built-in formats show a date as the reader's own country writes it. Here that is ISO 8601. */
    private static @Nullable String code(int id, @Nullable String format) {
        if (id == SHORT_DATE
                || format == null && (id >= 27 && id <= 31 || id >= 34 && id <= 36 || id >= 50 && id <= 58)) {
            return "yyyy-mm-dd";
        }
        if (id == DATE_AND_TIME) {
            return "yyyy-mm-dd hh:mm";
        }
        if (format == null && (id == 32 || id == 33)) {
            return id == 32 ? "h:mm" : "h:mm:ss";
        }
        return format != null ? format : BuiltinFormats.getBuiltinFormat(id);
    }

    /** A narrow column shows a barcode as 4.00638E+12, which is of no use for matching. */
    private static String plain(BigDecimal number) {
        BigDecimal kept = (number.scale() == 0 ? number : number.round(DIGITS)).stripTrailingZeros();
        return Math.abs((long) kept.scale()) <= MOST_PLAIN_ZEROS ? kept.toPlainString() : kept.toString();
    }
}
