package org.sfnplan.raster.terrain;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a GeoTIFF's stored values become metres, from the scale, offset and unit that GDAL records in a TIFF tag. */
record GdalBand(double scale, double offset, double metresPerUnit) {
    static final String TIFF_TAG = "42112";

    private static final Pattern ITEM = Pattern.compile("role=\"(scale|offset|unittype)\"[^>]*>([^<]*)<");

    static GdalBand of(@Nullable String xml) {
        Map<String, String> items = new HashMap<>();
        ITEM.matcher(xml == null ? "" : xml).results().forEach(item -> items.put(item.group(1), item.group(2)));
        String unit = items.getOrDefault("unittype", "").toLowerCase(Locale.ROOT);
        return new GdalBand(
                Double.parseDouble(items.getOrDefault("scale", "1")),
                Double.parseDouble(items.getOrDefault("offset", "0")),
                unit.equals("ft") || unit.contains("foot") || unit.contains("feet") ? 0.3048 : 1);
    }

    float metres(float stored) {
        return (float) ((stored * scale + offset) * metresPerUnit);
    }
}
