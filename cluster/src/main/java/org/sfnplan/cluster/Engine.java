package org.sfnplan.cluster;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** sfnplan inside an executor. It is loaded once, so that it stays warm, and apart from Spark's own libraries. */
final class Engine {
    private static final Map<String, Consumer<String>> LOADED = new ConcurrentHashMap<>();

    private Engine() {}

    static void run(String classPath, String item) {
        Consumer<String> engine = LOADED.computeIfAbsent(classPath, Engine::load);
        Thread thread = Thread.currentThread();
        ClassLoader sparks = thread.getContextClassLoader();
        // GeoTools finds its plug-ins through the thread's loader.
        thread.setContextClassLoader(engine.getClass().getClassLoader());
        try {
            engine.accept(item);
        } finally {
            thread.setContextClassLoader(sparks);
        }
    }

    @SuppressWarnings("unchecked") // RemoteItem is one.
    private static Consumer<String> load(String classPath) {
        try {
            List<URL> jars = new ArrayList<>();
            for (String entry : classPath.split(File.pathSeparator, -1)) {
                jars.add(Path.of(entry).toUri().toURL());
            }
            return (Consumer<String>) new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                    .loadClass("org.sfnplan.server.batch.RemoteItem")
                    .getConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("This worker cannot load sfnplan. All need it in the same folder.", e);
        }
    }
}
