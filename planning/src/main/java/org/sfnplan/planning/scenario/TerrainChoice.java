package org.sfnplan.planning.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where a scenario's terrain comes from. With no {@code paths}, that is the terrain library. */
public record TerrainChoice(List<Path> paths, boolean missingIsSea, Optional<Example> example) {}
