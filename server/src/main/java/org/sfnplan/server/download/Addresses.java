package org.sfnplan.server.download;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where downloads come from. A mirror of Copernicus serves both resolutions, whose tiles have different names. */
public record Addresses(String copernicus90, String copernicus30, String ibge) {
    /** From SFNPLAN_COPERNICUS_URL and SFNPLAN_IBGE_URL, or else the publishers' own. */
    public static Addresses of(Map<String, String> environment) {
        Addresses own = new Addresses(
                "https://copernicus-dem-90m.s3.amazonaws.com",
                "https://copernicus-dem-30m.s3.amazonaws.com",
                "https://servicodados.ibge.gov.br");
        return own.withCopernicus(environment.get("SFNPLAN_COPERNICUS_URL"))
                .withIbge(environment.get("SFNPLAN_IBGE_URL"));
    }

    public Addresses withCopernicus(@Nullable String base) {
        return base == null || base.isBlank() ? this : new Addresses(trimmed(base), trimmed(base), ibge);
    }

    public Addresses withIbge(@Nullable String base) {
        return base == null || base.isBlank() ? this : new Addresses(copernicus90, copernicus30, trimmed(base));
    }

    private static String trimmed(String base) {
        return base.strip().replaceFirst("/+$", "");
    }
}
