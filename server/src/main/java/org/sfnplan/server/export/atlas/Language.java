package org.sfnplan.server.export.atlas;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sfnplan.raster.Notice;

/** The language of an export's words and numbers. */
public enum Language {
    EN(Locale.ENGLISH),
    PT(Locale.of("pt", "BR"));

    private final Locale locale;

    Language(Locale locale) {
        this.locale = locale;
    }

    public String of(Notice text) {
        return this == PT ? text.pt() : text.en();
    }

    String of(String en, String pt) {
        return this == PT ? pt : en;
    }

    String tag() {
        return locale.toLanguageTag();
    }

    /** Thousands are set apart by a thin space, which neither language can take for a decimal mark. */
    String number(double value, int decimals) {
        String text = String.format(
                Locale.ROOT, Math.abs(value) < 10_000 ? "%." + decimals + "f" : "%,." + decimals + "f", value);
        return text.replace(',', '\u202f').replace('.', this == PT ? ',' : '.');
    }

    /** A cell of a {@link DataTable} as people read it. */
    String cell(@Nullable Object value, DataTable.Column column) {
        if (value instanceof Number number) {
            return number(number.doubleValue(), column.decimals());
        }
        return value instanceof Notice text ? of(text) : Objects.toString(value, "");
    }
}
