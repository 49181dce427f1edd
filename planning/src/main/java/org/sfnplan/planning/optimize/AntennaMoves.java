package org.sfnplan.planning.optimize;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.sfnplan.propagation.antenna.Sectors;

/** The changes to a site that cost nothing: its sectors, its azimuth and its delay. */
final class AntennaMoves {
    private static final double SECTOR_DEG = 120;

    private final NetworkProblem problem;
    private final SplittableRandom random;
    private final Variable.Span azimuths;
    private final int delays;
    /** A sector's levels, from the strongest to off. */
    private final double[] levelsDb;

    AntennaMoves(NetworkProblem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        azimuths = (Variable.Span) problem.variables().get(Draft.AZIMUTH);
        delays = ((Variable.Choice) problem.variables().get(Draft.DELAY)).count();
        levelsDb = Stream.concat(problem.optimization().attenuationsDb().stream(), Stream.of(Sectors.OFF))
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
    }

    /** One small change at random. */
    void tune(Draft draft, int site) {
        double pick = random.nextDouble();
        int sector = random.nextInt(Draft.SECTORS);
        if (delays > 1 && random.nextDouble() < 0.35) {
            double steps = delays * Math.pow(10, -random.nextDouble(0.3, 2)) * random.nextGaussian();
            draft.set(site, Draft.DELAY, Math.clamp(Math.round(draft.get(site, Draft.DELAY) + steps), 0, delays - 1));
        } else if (pick < 0.4 && !isEven(draft, site)) {
            turn(draft, site, Math.pow(10, random.nextDouble(0.3, 1.7)) * random.nextGaussian());
        } else if (pick < 0.7 && level(draft, site, sector) > 0) {
            setLevel(draft, site, sector, level(draft, site, sector) - 1);
        } else if (pick < 0.85 && !isEven(draft, site)) {
            open(draft, site);
        } else {
            if (isEven(draft, site)) {
                draft.set(site, Draft.AZIMUTH, azimuths.random(random));
            }
            setLevel(draft, site, sector, random.nextInt(levelsDb.length));
        }
    }

    /** Builds the site with every sector at its strongest. */
    void open(Draft draft, int site) {
        for (int sector = 0; sector < Draft.SECTORS; sector++) {
            setLevel(draft, site, sector, 0);
        }
    }

    /** Sends less along a bearing: by {@code neededDb} if it can, or by turning a weaker sector that way. */
    void shade(Draft draft, int site, double bearingDeg, double neededDb) {
        if (isEven(draft, site)) {
            aim(draft, site, bearingDeg + 25 * random.nextGaussian());
        }
        double fromStartDeg = wrap(bearingDeg - draft.get(site, Draft.AZIMUTH) + SECTOR_DEG / 2, 360);
        int sector = Math.min((int) (fromStartDeg / SECTOR_DEG), Draft.SECTORS - 1);
        double intoDeg = fromStartDeg - sector * SECTOR_DEG;
        boolean nearStart = intoDeg < SECTOR_DEG / 2;
        int beside = (sector + (nearStart ? 2 : 1)) % Draft.SECTORS;
        int level = level(draft, site, sector);
        if (level(draft, site, beside) > level && !azimuths.isFixed() && random.nextDouble() < 0.6) {
            double pastDeg = 0.2 + 4 * random.nextExponential();
            turn(draft, site, nearStart ? intoDeg + pastDeg : intoDeg - SECTOR_DEG - pastDeg);
            return;
        }
        int last = levelsDb.length - 1;
        int weaker = Math.min(level + 1, last);
        while (weaker < last && levelsDb[weaker] - levelsDb[level] < neededDb && random.nextDouble() < 0.7) {
            weaker++;
        }
        setLevel(draft, site, sector, weaker);
    }

    /** Centres a sector on a bearing, as nearly as the allowed azimuths let it. */
    private void aim(Draft draft, int site, double bearingDeg) {
        double azimuthDeg = azimuths.min() + wrap(bearingDeg - azimuths.min(), SECTOR_DEG);
        draft.set(site, Draft.AZIMUTH, Math.min(azimuthDeg, azimuths.max()));
    }

    /** Past the end of the allowed azimuths, the sectors swap names and the pattern still turns. */
    private void turn(Draft draft, int site, double byDeg) {
        double azimuthDeg = draft.get(site, Draft.AZIMUTH) + byDeg;
        double withinDeg = azimuths.min() + wrap(azimuthDeg - azimuths.min(), SECTOR_DEG);
        if (withinDeg > azimuths.max()) {
            draft.set(site, Draft.AZIMUTH, Math.clamp(azimuthDeg, azimuths.min(), azimuths.max()));
            return;
        }
        long shift = Math.round((azimuthDeg - withinDeg) / SECTOR_DEG);
        int[] levels = {level(draft, site, 0), level(draft, site, 1), level(draft, site, 2)};
        for (int sector = 0; sector < Draft.SECTORS; sector++) {
            setLevel(draft, site, Math.floorMod(sector + shift, Draft.SECTORS), levels[sector]);
        }
        draft.set(site, Draft.AZIMUTH, withinDeg);
    }

    private boolean isEven(Draft draft, int site) {
        return level(draft, site, 0) == level(draft, site, 1) && level(draft, site, 1) == level(draft, site, 2);
    }

    private int level(Draft draft, int site, int sector) {
        return Arrays.binarySearch(levelsDb, problem.sectorDb(draft, site, sector));
    }

    private void setLevel(Draft draft, int site, int sector, int level) {
        boolean on = level < levelsDb.length - 1;
        draft.set(site, Draft.ON + sector, on ? 1 : 0);
        draft.set(
                site,
                Draft.ATTENUATION + sector,
                on ? problem.optimization().attenuationsDb().indexOf(levelsDb[level]) : 0);
    }

    private static double wrap(double angleDeg, double periodDeg) {
        return angleDeg - periodDeg * Math.floor(angleDeg / periodDeg);
    }
}
