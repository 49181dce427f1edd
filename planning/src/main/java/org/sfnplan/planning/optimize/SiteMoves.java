package org.sfnplan.planning.optimize;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sfnplan.planning.scenario.Optimization;
import org.sfnplan.propagation.Radio;
import org.sfnplan.raster.geo.Geodesy;

/** The changes that a planner would try: build a site, drop it, move it, resize it, or join parts of two networks. */
final class SiteMoves {
    private final NetworkProblem problem;
    private final List<Optimization.Candidate> candidates;
    private final SplittableRandom random;
    private final AntennaMoves antennas;
    /** For each site, the course to every site, and the others from the nearest on. */
    private final Geodesy.Course[][] courses;

    private final int[][] nearest;

    SiteMoves(NetworkProblem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        candidates = problem.optimization().candidates();
        antennas = new AntennaMoves(problem, random);
        courses = candidates.stream()
                .map(from -> candidates.stream()
                        .map(to -> Geodesy.course(from.site().place(), to.site().place()))
                        .toArray(Geodesy.Course[]::new))
                .toArray(Geodesy.Course[][]::new);
        nearest = IntStream.range(0, courses.length)
                .mapToObj(from -> IntStream.range(0, courses.length)
                        .filter(to -> to != from)
                        .boxed()
                        .sorted(Comparator.comparingDouble(to -> courses[from][to].distanceM()))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The required sites and about this share of the others, with open antennas, one delay, and any mast and power. */
    Draft scattered(double share) {
        Draft draft = new Draft(problem.initial(random));
        for (int site = 0; site < draft.sites(); site++) {
            antennas.open(draft, site);
            draft.set(site, Draft.DELAY, draft.get(0, Draft.DELAY));
            draft.setBuilt(site, candidates.get(site).required() || random.nextDouble() < share);
        }
        return draft;
    }

    /** One move at random. {@code donor} is another good network, to borrow from. */
    void jump(Draft draft, Draft donor) {
        int built = pick(draft, true);
        int empty = pick(draft, false);
        int move = random.nextInt(100);
        if (built < 0 || (move < 12 && empty >= 0)) {
            build(draft, empty, built, donor);
        } else if (move < 22) {
            draft.setBuilt(built, false);
        } else if (move < 36 && empty >= 0) {
            build(draft, nearEmpty(draft, built), built, donor);
            draft.setBuilt(built, false);
        } else if (move < 54) {
            resize(draft, built, random.nextBoolean() ? 1 : -1);
        } else if (move < 62) {
            resize(draft, built, 1);
            resize(draft, pick(draft, true), -1);
        } else if (move < 68) {
            draft.take(differing(draft, donor), donor);
        } else if (move < 80) {
            takeRegion(draft, donor);
        } else {
            antennas.tune(draft, built);
        }
    }

    /** Weakens one of the sites behind a spill, the larger ones more likely. */
    void repair(Draft draft, Spill spill) {
        Spill.Source source = spill.sources().getFirst();
        double sum = 0;
        for (Spill.Source each : spill.sources()) {
            double weight = each.power() * each.power();
            sum += weight;
            source = random.nextDouble() * sum < weight ? each : source;
        }
        if (random.nextDouble() < 0.15) {
            step(draft, source.site(), random.nextBoolean() ? Draft.MAST : Draft.POWER, -1);
        } else {
            double neededDb = -Radio.decibels(Math.max(0, 1 - spill.excess() / source.power()));
            antennas.shade(draft, source.site(), source.bearingDeg(), neededDb);
        }
    }

    /** As the donor has it, or else open and sized like the site {@code model}, if there is one. */
    private void build(Draft draft, int site, int model, Draft donor) {
        if (donor.isBuilt(site) && random.nextDouble() < 0.7) {
            draft.take(site, donor);
            return;
        }
        antennas.open(draft, site);
        boolean alike = model >= 0 && random.nextDouble() < 0.7;
        for (int variable : new int[] {Draft.MAST, Draft.POWER, Draft.DELAY}) {
            int count = options(site, variable);
            draft.set(
                    site, variable, alike ? Math.min(draft.index(model, variable), count - 1) : random.nextInt(count));
        }
    }

    private void resize(Draft draft, int site, int by) {
        int variable = random.nextBoolean() ? Draft.MAST : Draft.POWER;
        int size = 1;
        while (random.nextDouble() < 0.25) {
            size++;
        }
        step(draft, site, variable, by * size);
        if (random.nextDouble() < 0.15) {
            step(draft, site, variable == Draft.MAST ? Draft.POWER : Draft.MAST, -by);
        }
        // A smaller station may no longer need the shading that the larger one did.
        if (by < 0 && random.nextBoolean()) {
            antennas.open(draft, site);
        }
    }

    /** Masts and powers are listed in rising order. */
    private void step(Draft draft, int site, int variable, int by) {
        draft.set(site, variable, Math.clamp(draft.index(site, variable) + (long) by, 0, options(site, variable) - 1));
    }

    private int options(int site, int variable) {
        return ((Variable.Choice) problem.variables().get(site * Draft.PER_SITE + variable)).count();
    }

    /** Neighbouring sites work together, so what is borrowed is all on one side of a line, or all around one site. */
    private void takeRegion(Draft draft, Draft donor) {
        int center = differing(draft, donor);
        draft.take(center, donor);
        boolean byLine = random.nextBoolean();
        double towardDeg = random.nextDouble(360);
        int around = random.nextInt(1 + nearest[center].length / 2);
        for (int n = 0; n < nearest[center].length; n++) {
            int site = nearest[center][n];
            if (byLine ? (courses[center][site].bearingDeg() + towardDeg) % 360 < 180 : n < around) {
                draft.take(site, donor);
            }
        }
    }

    /** A site that one of them builds, if there is one. */
    private int differing(Draft draft, Draft donor) {
        int site = pick(random.nextBoolean() ? draft : donor, true);
        return site < 0 ? random.nextInt(draft.sites()) : site;
    }

    private int nearEmpty(Draft draft, int from) {
        for (int site : nearest[from]) {
            if (!draft.isBuilt(site) && random.nextDouble() < 0.3) {
                return site;
            }
        }
        return pick(draft, false);
    }

    /** One of the sites that are built, or of those that are not; −1 if there is none. */
    private int pick(Draft draft, boolean built) {
        int picked = -1;
        for (int site = 0, count = 0; site < draft.sites(); site++) {
            if (draft.isBuilt(site) == built && random.nextInt(++count) == 0) {
                picked = site;
            }
        }
        return picked;
    }
}
