package org.sfnplan.planning.sfn;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sfnplan.planning.scenario.TerrainChoice;
import org.sfnplan.propagation.field.LossCache;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.Workers;
import org.sfnplan.raster.terrain.Terrain;
import org.sfnplan.raster.terrain.TerrainLibrary;

/** What all studies on this machine share: the terrain library, the caches and the threads. */
public record Workspace(Path home, List<Path> extraTerrain, LossCache losses, PeopleCache people, Workers workers) {
    public Workspace(Path home, List<Path> extraTerrain, LossCache losses, Workers workers) {
        this(home, extraTerrain, losses, new PeopleCache(), workers);
    }

    /** From SFNPLAN_HOME and SFNPLAN_TERRAIN. */
    public static Workspace of(Map<String, String> environment, long lossCacheBytes, Workers workers) {
        return of(environment, new LossCache(lossCacheBytes), workers);
    }

    public static Workspace of(Map<String, String> environment, LossCache losses, Workers workers) {
        String home = environment.getOrDefault("SFNPLAN_HOME", "");
        List<Path> extraTerrain = Arrays.stream(
                        environment.getOrDefault("SFNPLAN_TERRAIN", "").split(File.pathSeparator))
                .filter(folder -> !folder.isBlank())
                .map(Path::of)
                .toList();
        return new Workspace(
                home.isBlank() ? Path.of(System.getProperty("user.home"), ".sfnplan") : Path.of(home),
                extraTerrain,
                losses,
                workers);
    }

    /** The same caches, with other threads. */
    public Workspace with(Workers others) {
        return new Workspace(home, extraTerrain, losses, people, others);
    }

    public Path terrainCache() {
        return home.resolve("cache").resolve("terrain");
    }

    public Terrain terrain(TerrainChoice choice) {
        if (!choice.paths().isEmpty()) {
            return Terrain.open(choice.paths(), "the scenario's 'terrain'", choice.missingIsSea(), terrainCache());
        }
        return Terrain.open(
                library(),
                "the terrain library (" + ownLibrary().folder() + ", or a folder in SFNPLAN_TERRAIN)",
                choice.missingIsSea(),
                terrainCache());
    }

    /** The part of the terrain library that imports and downloads go to. */
    public TerrainLibrary ownLibrary() {
        return new TerrainLibrary(home.resolve("terrain"), terrainCache());
    }

    /** The folders of the terrain library. */
    public List<Path> library() {
        for (Path folder : extraTerrain) {
            if (!Files.exists(folder)) {
                throw new InputException("SFNPLAN_TERRAIN names "
                        + folder.toAbsolutePath().normalize() + ", which does not exist. Correct it, or unset it.");
            }
        }
        return Stream.concat(
                        extraTerrain.stream(), Stream.of(ownLibrary().folder()).filter(Files::exists))
                .toList();
    }
}
