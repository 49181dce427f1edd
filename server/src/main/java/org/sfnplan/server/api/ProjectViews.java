package org.sfnplan.server.api;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sfnplan.planning.scenario.Scenario;
import org.sfnplan.planning.scenario.ScenarioDocument;
import org.sfnplan.planning.scenario.ScenarioFiles;
import org.sfnplan.planning.sfn.Study;
import org.sfnplan.planning.sfn.Workspace;
import org.sfnplan.raster.Progress;
import org.sfnplan.raster.area.Area;
import org.sfnplan.raster.io.FeatureFile;
import org.sfnplan.raster.terrain.TerrainReport;
import org.sfnplan.server.store.Content;
import org.sfnplan.server.store.Revision;
import org.sfnplan.server.store.Store;
import org.sfnplan.server.tiles.LayerTiles;

/** Opens the revisions of projects as views, whose ids are PROJECT-REVISION. */
final class ProjectViews {
    private static final Pattern ID = Pattern.compile("(p[0-9a-f]{11})-([1-9]\\d{0,14})");
    private static final int VIEWS_KEPT = 32;
    private static final int AREAS_KEPT = 8;

    private final Workspace workspace;
    private final Store store;
    private final LayerTiles.Squares squares;
    private final Cache<String, View> views =
            Caffeine.newBuilder().maximumSize(VIEWS_KEPT).softValues().build();
    /** An upload's path changes with its content. */
    private final Cache<FeatureFile, Area> areas =
            Caffeine.newBuilder().maximumSize(AREAS_KEPT).build();

    ProjectViews(Workspace workspace, Store store, LayerTiles.Squares squares) {
        this.workspace = workspace;
        this.store = store;
        this.squares = squares;
    }

    static String id(Revision revision) {
        return revision.project() + "-" + revision.number();
    }

    Optional<View> find(String id) {
        return Optional.ofNullable(views.getIfPresent(id)).or(() -> revision(id).map(this::open));
    }

    Optional<Revision> revision(String viewId) {
        Matcher parts = ID.matcher(viewId);
        return parts.matches()
                ? store.projects().find(parts.group(1), Long.parseLong(parts.group(2)))
                : Optional.empty();
    }

    /** Throws the revision's first fault. That is not remembered, as terrain may be added to the library. */
    View open(Revision revision) {
        return views.get(id(revision), id -> open(id, read(revision.content()), List.of()));
    }

    View open(String id, Scenario scenario, List<String> comments) {
        Study study = Study.open(scenario, workspace);
        study.prepareArea(scenario.sites(), Progress.NONE);
        // Read now, so that a wrong file is told at its field and not by each summary.
        study.people();
        boolean unmarked = comments.isEmpty() && study.terrain().isStandIn();
        return new View(id, study, unmarked ? List.of(TerrainReport.STAND_IN.en()) : comments, squares);
    }

    Scenario read(Content content) {
        return ScenarioDocument.read(content.scenario(), new ScenarioFiles() {
            @Override
            public Optional<Path> find(String name) {
                return store.uploads().find(content, name);
            }

            @Override
            public Area area(FeatureFile file) {
                return areas.get(file, Area::read);
            }
        });
    }

    void forget(String project) {
        views.asMap().keySet().removeIf(id -> id.startsWith(project + "-"));
    }
}
