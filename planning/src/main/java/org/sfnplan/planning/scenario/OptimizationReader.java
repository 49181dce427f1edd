package org.sfnplan.planning.scenario;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads a scenario's {@code optimize}. */
final class OptimizationReader {
    private static final Range COST = Range.of(0, 1e12);
    private static final int MAX_SITES = 500;

    private OptimizationReader() {}

    static Optimization read(Value value, SiteReader sites, boolean hasProtectedPoints) {
        Section optimize = value.section(
                "sites",
                "heights",
                "powers",
                "gain_dbi",
                "attenuations_db",
                "azimuth_deg",
                "delay_us",
                "objectives",
                "constraints",
                "ranking",
                "method",
                "evaluations",
                "population",
                "neighbors");
        Optimization optimization = new Optimization(
                candidates(optimize, sites),
                optimize.find("attenuations_db")
                        .map(list -> each(list, db -> db.number(TransmitterReader.ATTENUATION_DB)))
                        .orElseGet(() -> optimize.byDefault("attenuations_db", List.of(0.0))),
                interval(optimize, "azimuth_deg", TransmitterReader.AZIMUTH_DEG, 360),
                interval(optimize, "delay_us", TransmitterReader.DELAY_US, 0),
                objectives(optimize),
                constraints(optimize),
                search(optimize));
        boolean protects = optimization.objectives().contains(Criterion.PROTECTION)
                || optimization.constraints().containsKey(Criterion.PROTECTION);
        if (protects && !hasProtectedPoints) {
            throw optimize.error("protection is an objective or a constraint, but there are no protected points."
                    + " Add, for example, 'protected: {ring_km: 30, limit_dbuvm: 45}'");
        }
        return optimization;
    }

    private static List<Optimization.Candidate> candidates(Section optimize, SiteReader sites) {
        double gainDbi = optimize.number("gain_dbi", TransmitterReader.GAIN_DB, 0);
        List<Optimization.Mast> masts = each(optimize.get("heights"), OptimizationReader::mast);
        List<Optimization.Power> powers = each(optimize.get("powers"), power -> power(power, gainDbi));
        Value list = optimize.get("sites");
        List<Value> entries = list.nonEmpty(list.listOrTable());
        if (entries.size() > MAX_SITES) {
            throw list.error("there are " + entries.size() + ", and the limit is " + MAX_SITES);
        }
        return entries.stream()
                .map(entry -> entry.section("name", "lat", "lon", "cost"))
                .map(site ->
                        new Optimization.Candidate(sites.read(site), site.numberOrZero("cost", COST), masts, powers))
                .toList();
    }

    private static Optimization.Mast mast(Value value) {
        Section mast = value.section("height_m", "cost");
        return new Optimization.Mast(
                mast.get("height_m").number(TransmitterReader.HEIGHT_M),
                mast.get("cost").number(COST));
    }

    private static Optimization.Power power(Value value, double gainDbi) {
        Section power = value.section("power_dbw", "cost");
        return new Optimization.Power(
                power.get("power_dbw").number(Range.of(-30, 80 - Math.max(0, gainDbi))) + gainDbi,
                power.get("cost").number(COST));
    }

    private static Optimization.Interval interval(Section optimize, String key, Range range, double defaultMax) {
        if (!optimize.has(key)) {
            return new Optimization.Interval(0, defaultMax);
        }
        Section interval = optimize.section(key, "min", "max");
        double min = interval.get("min").number(range);
        return new Optimization.Interval(min, interval.get("max").number(Range.of(min, range.max())));
    }

    private static List<Criterion> objectives(Section optimize) {
        if (optimize.has("objectives")) {
            return each(optimize.get("objectives"), objective -> objective.choice(Criterion.class));
        }
        optimize.byDefault("objectives", List.of("coverage", "cost"));
        return List.of(Criterion.COVERAGE, Criterion.COST);
    }

    private static Map<Criterion, Double> constraints(Section optimize) {
        Section constraints = optimize.section(
                "constraints",
                Arrays.stream(Criterion.values()).map(Criterion::constraintKey).toArray(String[]::new));
        Map<Criterion, Double> limits = new EnumMap<>(Criterion.class);
        for (Criterion criterion : Criterion.values()) {
            constraints
                    .optionalNumber(criterion.constraintKey(), criterion == Criterion.COST ? COST : Range.PERCENT)
                    .ifPresent(limit -> limits.put(criterion, limit));
        }
        return limits;
    }

    private static Optimization.Search search(Section optimize) {
        optimize.choice("ranking", List.of("hard"), "hard");
        optimize.choice("method", List.of("auto", "direct-search"), "auto");
        return new Optimization.Search(
                optimize.whole("evaluations", Range.of(1, 100_000_000), 30_000),
                optimize.whole("population", Range.of(1, 500), 30),
                optimize.whole("neighbors", Range.of(1, 10), 1));
    }

    private static <T> List<T> each(Value list, Function<Value, T> read) {
        return list.nonEmpty(list.list()).stream().map(read).distinct().toList();
    }
}
