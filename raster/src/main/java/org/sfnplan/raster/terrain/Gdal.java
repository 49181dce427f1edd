package org.sfnplan.raster.terrain;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Calls the C functions of the system's GDAL. Debian ships no JNI library for GDAL's own Java binding. */
@SuppressWarnings("restricted")
final class Gdal {
    private static final int NEWEST_ABI = 45;
    /** GDAL 3.0. */
    private static final int OLDEST_ABI = 26;

    private static final class Installed {
        static final Optional<Gdal> GDAL = load(candidates());
    }

    private final SymbolLookup library;
    private final Map<String, MethodHandle> functions = new ConcurrentHashMap<>();

    private Gdal(SymbolLookup library) {
        this.library = library;
        run("CPLSetErrorHandler", library.findOrThrow("CPLQuietErrorHandler"));
        try (Arena arena = Arena.ofConfined()) {
            run("CPLSetConfigOption", arena.allocateFrom("GDAL_PAM_ENABLED"), arena.allocateFrom("NO"));
            run("CPLSetConfigOption", arena.allocateFrom("GDAL_DRIVER_PATH"), arena.allocateFrom("disable"));
            run("CPLSetConfigOption", arena.allocateFrom("GDAL_CACHEMAX"), arena.allocateFrom("256"));
        }
        run("GDALAllRegister");
    }

    /** Loads it on the first call. */
    static Optional<Gdal> installed() {
        return Installed.GDAL;
    }

    private static List<String> candidates() {
        List<String> names = new ArrayList<>(List.of(System.mapLibraryName("gdal")));
        for (int abi = NEWEST_ABI; abi >= OLDEST_ABI; abi--) {
            names.add("libgdal.so." + abi);
        }
        names.addAll(List.of("/opt/homebrew/lib/libgdal.dylib", "/usr/local/lib/libgdal.dylib"));
        return names;
    }

    static Optional<Gdal> load(List<String> names) {
        for (String name : names) {
            try {
                return Optional.of(new Gdal(SymbolLookup.libraryLookup(name, Arena.global())));
            } catch (IllegalArgumentException absent) {
                // The next name may be there.
            }
        }
        return Optional.empty();
    }

    void run(String function, Object... arguments) {
        call(function, null, arguments);
    }

    int integer(String function, Object... arguments) {
        return (Integer) Objects.requireNonNull(call(function, JAVA_INT, arguments));
    }

    double real(String function, Object... arguments) {
        return (Double) Objects.requireNonNull(call(function, JAVA_DOUBLE, arguments));
    }

    MemorySegment pointer(String function, Object... arguments) {
        return (MemorySegment) Objects.requireNonNull(call(function, ADDRESS, arguments));
    }

    /** Empty for a null pointer. */
    String text(String function, Object... arguments) {
        MemorySegment text = pointer(function, arguments);
        return text.address() == 0 ? "" : text.reinterpret(Long.MAX_VALUE).getString(0);
    }

    /** The C types follow from the arguments: int, long and MemorySegment. */
    private @Nullable Object call(String function, @Nullable MemoryLayout result, Object... arguments) {
        MethodHandle handle = functions.computeIfAbsent(function, name -> {
            MemoryLayout[] types = Arrays.stream(arguments)
                    .map(value -> value instanceof Integer ? JAVA_INT : value instanceof Long ? JAVA_LONG : ADDRESS)
                    .toArray(MemoryLayout[]::new);
            return Linker.nativeLinker()
                    .downcallHandle(
                            library.findOrThrow(name),
                            result == null ? FunctionDescriptor.ofVoid(types) : FunctionDescriptor.of(result, types));
        });
        try {
            return handle.invokeWithArguments(arguments);
        } catch (Throwable e) {
            throw new IllegalStateException("The call to " + function + " failed", e);
        }
    }
}
