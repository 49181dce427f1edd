package org.sfnplan.raster.io;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text as people type it. */
public final class Words {
    private static final Pattern ACCENTS = Pattern.compile("[\\p{M}\\p{Cf}]");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\d%°$]+");
    private static final int MAX_QUOTED = 60;

    private Words() {}

    /** For comparing: lower case, no accents, and one space for any punctuation. */
    public static String folded(String text) {
        String bare = ACCENTS.matcher(Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKD))
                .replaceAll("");
        return GAPS.matcher(bare.toLowerCase(Locale.ROOT).replace('μ', 'u'))
                .replaceAll(" ")
                .strip();
    }

    /** For a message: short and on one line. */
    public static String quoted(String text) {
        String line = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text;
        return "'" + line.replaceAll("\\p{Cntrl}", " ") + "'";
    }

    /** The first few of a list, for a message. */
    public static String some(Collection<String> items, int count) {
        return items.stream().limit(count).collect(Collectors.joining(", ")) + (items.size() > count ? ", …" : "");
    }

    /**
     * Undoes UTF-8 that was once read as Windows-1252, as in "SÃ£o". Only where all of the text then decodes, and to
     * Latin-1 letters or common signs, which "SÃO" and "IRMÃ”" do not.
     */
    public static String ungarbled(String text) {
        if (text.indexOf('Ã') < 0 && text.indexOf('Â') < 0) {
            return text;
        }
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            char c = text.charAt(i);
            bytes[i] = c < 256 ? (byte) c : String.valueOf(c).getBytes(TextFile.WINDOWS_1252)[0];
            if (c >= 256 && bytes[i] == '?') {
                return text;
            }
        }
        String decoded = new String(bytes, StandardCharsets.UTF_8);
        boolean latin = decoded.chars().allMatch(c -> c < 256 || "–—‘’“”′″μ".indexOf(c) >= 0);
        // A word that ends in Ã before a closing quote is the one sound text that would decode.
        return latin && !text.matches("(?s).*“.*Ã”.*") ? decoded : text;
    }
}
