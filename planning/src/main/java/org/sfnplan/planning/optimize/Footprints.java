package org.sfnplan.planning.optimize;

import java.util.ArrayList;
import java.util.List;
import org.sfnplan.planning.scenario.Optimization;
import org.sfnplan.planning.scenario.Transmitter;
import org.sfnplan.planning.sfn.Signals;
import org.sfnplan.planning.sfn.Study;
import org.sfnplan.propagation.field.Emitter;
import org.sfnplan.propagation.field.Paths;
import org.sfnplan.propagation.path.Usage;
import org.sfnplan.raster.geo.LatLon;

/**
 * What 1 kW from each mast that could be built brings to one set of places, and what the existing transmitters bring.
 * Path losses depend on the site and the mast alone, so this is all the terrain work that an optimization does.
 */
final class Footprints {
    /** Makes the emitter of a mast: as a wanted signal, or as an interfering one. */
    interface Role {
        Emitter of(LatLon site, double heightM);
    }

    private final Study study;
    private final List<LatLon> places;
    private final double referenceDbuvm;
    private final Runnable afterEachSite;
    private final List<Usage> usages = new ArrayList<>();
    private final Signals existing;
    // By site and mast.
    private final List<List<Paths>> paths = new ArrayList<>();
    private final List<List<float[]>> perKw = new ArrayList<>();

    /** Powers are multiples of {@code referenceDbuvm}. */
    Footprints(
            Study study,
            Optimization optimization,
            List<LatLon> places,
            Role role,
            double referenceDbuvm,
            Runnable afterEachSite) {
        this.study = study;
        this.places = places;
        this.referenceDbuvm = referenceDbuvm;
        this.afterEachSite = afterEachSite;
        existing = signals(study.scenario().transmitters(), role);
        for (Optimization.Candidate candidate : optimization.candidates()) {
            List<Paths> byMast = trace(candidate.masts().stream()
                    .map(mast -> role.of(candidate.site().place(), mast.heightM()))
                    .toList());
            paths.add(byMast);
            perKw.add(byMast.stream()
                    .map(mast -> Signals.perKw(mast, study.scenario().system().frequencyMhz(), referenceDbuvm))
                    .toList());
        }
    }

    /** Of transmitters that the search does not change. */
    Signals signals(List<Transmitter> transmitters, Role role) {
        List<Paths> theirs = transmitters.stream()
                .map(t -> trace(List.of(role.of(t.place(), t.heightM()))).getFirst())
                .toList();
        return Signals.of(
                transmitters, theirs, places.size(), study.scenario().system().frequencyMhz(), referenceDbuvm);
    }

    private List<Paths> trace(List<Emitter> masts) {
        List<Paths> traced = Paths.toPlaces(study.terrain(), masts, places, study.workers());
        for (int m = 0; m < masts.size(); m++) {
            usages.add(traced.get(m).usage(masts.get(m).link()));
        }
        afterEachSite.run();
        return traced;
    }

    int places() {
        return places.size();
    }

    List<Usage> usages() {
        return usages;
    }

    Signals existing() {
        return existing;
    }

    Paths paths(Build build) {
        return paths.get(build.site()).get(build.mast());
    }

    /** Writes a build's power at each place. */
    void radiate(Build build, double erpKw, float[] out) {
        Signals.radiate(perKw.get(build.site()).get(build.mast()), erpKw, build.antenna(), paths(build), out);
    }
}
