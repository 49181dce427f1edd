package org.sfnplan.raster.terrain;

import java.util.ArrayList;
import java.util.List;

/**
 * Fills the holes in a file's heights from their neighbours. A large hole is not a void but ground that the file does
 * not cover: making it up would give confident nonsense, so it stays no-data and counts as missing terrain.
 */
final class Voids {
    private static final double LARGEST_VOID_M2 = 25e6;
    /** Along the edge of a clipped or reprojected file, a hole is far more likely to be its collar. */
    private static final int LARGEST_CLIPPED_EDGE_VOID_POSTS = 16;

    private static final int MAX_VOID_POSTS = 1 << 20;
    private static final int MAX_SMOOTHING_PASSES = 200;
    private static final float SETTLED_M = 0.01f;
    // Marks kept in the posts themselves, as a file may be larger than the heap.
    private static final float IN_HOLE = Float.POSITIVE_INFINITY;
    private static final float UNCOVERED = Float.NEGATIVE_INFINITY;

    private record Post(int column, int row) {}

    private final Posts posts;
    private final int largestVoidPosts;
    private final boolean mayBeClipped;

    Voids(Posts posts, double resolutionM, boolean mayBeClipped) {
        this.posts = posts;
        this.mayBeClipped = mayBeClipped;
        largestVoidPosts = Math.clamp((long) (LARGEST_VOID_M2 / (resolutionM * resolutionM)), 1, MAX_VOID_POSTS);
    }

    /** Returns how many posts were filled. */
    long fill() {
        long filled = 0;
        boolean anyUncovered = false;
        for (int row = 0; row < posts.rows(); row++) {
            for (int column = 0; column < posts.columns(); column++) {
                if (!Float.isNaN(posts.get(column, row))) {
                    continue;
                }
                List<Post> hole = new ArrayList<>();
                if (trace(new Post(column, row), hole)) {
                    fillInward(hole);
                    smooth(hole);
                    filled += hole.size();
                } else {
                    hole.forEach(post -> set(post, UNCOVERED));
                    anyUncovered = true;
                }
            }
        }
        if (anyUncovered) {
            clearMarks();
        }
        return filled;
    }

    /** Collects the hole around a post, and gives up as soon as it proves not to be a void. */
    private boolean trace(Post start, List<Post> hole) {
        hole.add(start);
        set(start, IN_HOLE);
        boolean onEdge = false;
        boolean hasRim = false;
        for (int next = 0; next < hole.size(); next++) {
            List<Post> around = neighbors(hole.get(next));
            onEdge |= around.size() < 4;
            for (Post neighbor : around) {
                float heightM = get(neighbor);
                if (heightM == UNCOVERED) {
                    return false;
                }
                hasRim |= Float.isFinite(heightM);
                if (Float.isNaN(heightM)) {
                    set(neighbor, IN_HOLE);
                    hole.add(neighbor);
                }
            }
            if (hole.size() > largestVoidPosts
                    || (onEdge && mayBeClipped && hole.size() > LARGEST_CLIPPED_EDGE_VOID_POSTS)) {
                return false;
            }
        }
        return hasRim;
    }

    /** Ring by ring from the rim, so that no direction is favoured. */
    private void fillInward(List<Post> hole) {
        List<Post> left = hole;
        while (!left.isEmpty()) {
            double[] meansM = left.stream().mapToDouble(this::neighborMeanM).toArray();
            List<Post> inner = new ArrayList<>();
            for (int i = 0; i < meansM.length; i++) {
                if (Double.isNaN(meansM[i])) {
                    inner.add(left.get(i));
                } else {
                    set(left.get(i), (float) meansM[i]);
                }
            }
            left = inner;
        }
    }

    /** Relaxes toward the surface in which each post is the mean of its neighbours, which carries a slope across. */
    private void smooth(List<Post> hole) {
        float movedM = Float.MAX_VALUE;
        for (int pass = 0; pass < MAX_SMOOTHING_PASSES && movedM > SETTLED_M; pass++) {
            movedM = 0;
            for (Post post : hole) {
                float meanM = (float) neighborMeanM(post);
                movedM = Math.max(movedM, Math.abs(meanM - get(post)));
                set(post, meanM);
            }
        }
    }

    /** NaN where no neighbour has a height. */
    private double neighborMeanM(Post post) {
        double sumM = 0;
        int count = 0;
        for (Post neighbor : neighbors(post)) {
            if (Float.isFinite(get(neighbor))) {
                sumM += get(neighbor);
                count++;
            }
        }
        return sumM / count;
    }

    private List<Post> neighbors(Post post) {
        List<Post> around = new ArrayList<>(4);
        for (int step = -1; step <= 1; step += 2) {
            if (post.column() + step >= 0 && post.column() + step < posts.columns()) {
                around.add(new Post(post.column() + step, post.row()));
            }
            if (post.row() + step >= 0 && post.row() + step < posts.rows()) {
                around.add(new Post(post.column(), post.row() + step));
            }
        }
        return around;
    }

    private void clearMarks() {
        for (int row = 0; row < posts.rows(); row++) {
            for (int column = 0; column < posts.columns(); column++) {
                if (posts.get(column, row) == UNCOVERED) {
                    posts.set(column, row, Float.NaN);
                }
            }
        }
    }

    private float get(Post post) {
        return posts.get(post.column(), post.row());
    }

    private void set(Post post, float heightM) {
        posts.set(post.column(), post.row(), heightM);
    }
}
