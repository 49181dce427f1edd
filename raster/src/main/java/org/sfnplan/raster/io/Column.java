package org.sfnplan.raster.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A column that a {@link Table} may have. The key names the unit, as in {@code height_m}. A header matches the key, the
 * key without its unit, or an alias, in any case and with or without accents. Write aliases without units.
 */
public record Column(String key, Type type, List<String> aliases, boolean isRequired) {
    public static final Column NAME = text("name", "nome");
    public static final Column LATITUDE =
            new Column("lat", Type.LATITUDE, List.of("latitude", "latitude decimal"), true);
    public static final Column LONGITUDE =
            new Column("lon", Type.LONGITUDE, List.of("longitude", "long", "lng", "longitude decimal"), true);

    public enum Type {
        TEXT,
        NUMBER,
        WHOLE,
        FLAG,
        LATITUDE,
        LONGITUDE
    }

    public static Column text(String key, String... aliases) {
        return new Column(key, Type.TEXT, List.of(aliases), false);
    }

    public static Column number(String key, String... aliases) {
        return new Column(key, Type.NUMBER, List.of(aliases), false);
    }

    /** A count or a channel, in which 1.500 can only be fifteen hundred. */
    public static Column whole(String key, String... aliases) {
        return new Column(key, Type.WHOLE, List.of(aliases), false);
    }

    /** Yes or no, in either language. */
    public static Column flag(String key, String... aliases) {
        return new Column(key, Type.FLAG, List.of(aliases), false);
    }

    /** The header must have it. A cell may still be empty. */
    public Column required() {
        return new Column(key, type, aliases, true);
    }

    boolean isCoordinate() {
        return type == Type.LATITUDE || type == Type.LONGITUDE;
    }

    boolean isQuantity() {
        return type == Type.NUMBER || type == Type.WHOLE;
    }

    Optional<Unit> unit() {
        return isQuantity() && key.contains("_") ? Unit.of(key.substring(key.lastIndexOf('_') + 1)) : Optional.empty();
    }

    /** Folded, and without the unit. */
    List<String> names() {
        String stem = unit().isPresent() ? key.substring(0, key.lastIndexOf('_')) : key;
        return Stream.concat(Stream.of(stem), aliases.stream())
                .map(Words::folded)
                .toList();
    }
}
