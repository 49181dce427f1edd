package org.sfnplan.planning.optimize;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sfnplan.propagation.antenna.Sectors;

/** The networks that a search has evaluated, as 64-bit digests, so that it spends nothing on one twice. */
public final class Seen {
    /** Past this it forgets, which costs some repeats and no more memory. */
    private static final int MAX_SIZE = 1 << 20;

    private final Set<Long> digests = new HashSet<>();

    /** Returns whether the network is new. */
    public boolean add(List<Build> builds) {
        if (digests.size() == MAX_SIZE) {
            digests.clear();
        }
        return digests.add(digest(builds));
    }

    public static long digest(List<Build> builds) {
        long digest = 1;
        for (Build build : builds) {
            Sectors antenna = build.antenna();
            digest = mix(mix(mix(digest, build.site()), build.mast()), build.power());
            digest = mix(mix(mix(digest, antenna.aDb()), antenna.bDb()), antenna.cDb());
            digest = mix(mix(digest, antenna.azimuthDeg()), build.delayUs());
        }
        return digest;
    }

    /** SplitMix64's finalizer. */
    private static long mix(long digest, double value) {
        long z = digest + Double.doubleToLongBits(value) + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
