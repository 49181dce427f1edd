package org.sfnplan.planning.sfn;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sfnplan.planning.scenario.Scenario;
import org.sfnplan.planning.scenario.Transmitter;
import org.sfnplan.propagation.Radio;
import org.sfnplan.propagation.field.Emitter;
import org.sfnplan.propagation.path.Usage;
import org.sfnplan.raster.Notice;
import org.sfnplan.raster.Progress;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.terrain.TerrainReport;

/** What is received at some places, by the plain calculations. Fields are minus infinity where nothing arrives. */
public record PointReport(List<Point> points, TerrainReport terrain, List<Notice> notices) {

    public record Point(
            LatLon place,
            double groundM,
            double fieldDbuvm,
            Receiver.Outcome outcome,
            boolean covered,
            List<Arrival> transmitters,
            List<Arrival> interferers) {}

    /** One transmitter's signal. The field takes in its antenna; the loss is the path's alone. */
    public record Arrival(Transmitter from, Emitter.Reach reach, Usage usage, double fieldDbuvm, double arrivalUs) {}

    public static PointReport at(Study study, List<LatLon> places, Progress progress) {
        study.requireTransmitters();
        places.forEach(study.scenario()::requireNearArea);
        TerrainReport terrain = study.preparePlaces(study.activeSites(), places, progress);
        Study covered = study.reaching(places);
        List<Point> points = study.workers().map(places.size(), i -> point(covered, places.get(i)));
        List<Usage> usages = points.stream()
                .flatMap(point -> Stream.concat(point.transmitters().stream(), point.interferers().stream()))
                .map(Arrival::usage)
                .toList();
        return new PointReport(points, terrain, study.notices(terrain, usages));
    }

    private static Point point(Study study, LatLon place) {
        Scenario scenario = study.scenario();
        List<Arrival> wanted = scenario.transmitters().stream()
                .map(t -> arrival(study, t, study.wanted(t.place(), t.heightM()), place))
                .toList();
        List<Arrival> foreign = scenario.interferers().stream()
                .map(t -> arrival(study, t, study.interfering(t.place(), t.heightM()), place))
                .toList();
        Function<Arrival, Double> overNoise = arrival -> Radio.powerRatio(arrival.fieldDbuvm() - study.noiseDbuvm());
        List<Receiver.Signal> signals = wanted.stream()
                .map(arrival -> new Receiver.Signal(overNoise.apply(arrival), arrival.arrivalUs()))
                .toList();
        Receiver receiver = new Receiver(scenario.system(), scenario.reception());
        Receiver.Outcome outcome =
                receiver.receive(signals, foreign.stream().map(overNoise).toList());
        double total = signals.stream().mapToDouble(Receiver.Signal::power).sum();
        return new Point(
                place,
                study.terrain().heightM(place),
                study.noiseDbuvm() + Radio.decibels(total),
                outcome,
                receiver.covers(outcome.probability()),
                wanted,
                foreign);
    }

    private static Arrival arrival(Study study, Transmitter transmitter, Emitter emitter, LatLon place) {
        Emitter.Reach reach = emitter.reach(study.terrain(), place);
        double erpKw = transmitter.erpKw() * transmitter.antenna().gain(reach.bearingDeg(), reach.takeoffDeg());
        return new Arrival(
                transmitter,
                reach,
                Usage.of(emitter.link(), reach.distanceKm(), reach.distanceKm()),
                Radio.fieldDbuvm(erpKw, reach.loss().lossDb(), emitter.link().frequencyMhz()),
                reach.distanceKm() / Radio.LIGHT_KM_PER_US + transmitter.delayUs());
    }
}
