package org.sfnplan.raster.terrain;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds posts that no real ground could give: a few together, that stand or sink a kilometre from all around them. A
 * real peak has flanks or is lower than that, and the ground on either side of a real cliff is wide.
 */
final class Spikes {
    private static final double SMALLEST_JUMP_M = 1000;
    /** In a coarse file, a real mountain may be one post. */
    private static final double STEEPEST_SLOPE = 3;

    private static final int MAX_POSTS = 16;

    private record Post(int column, int row) {}

    private final Posts posts;
    private final float jumpM;

    Spikes(Posts posts, double resolutionM) {
        this.posts = posts;
        jumpM = (float) Math.max(SMALLEST_JUMP_M, STEEPEST_SLOPE * resolutionM);
    }

    /** Turns them into no-data, and returns how many posts that was. */
    long remove() {
        long removed = 0;
        for (int row = 0; row < posts.rows(); row++) {
            for (int column = 1; column < posts.columns(); column++) {
                if (Math.abs(posts.get(column, row) - posts.get(column - 1, row)) > jumpM) {
                    removed += removeIfAlone(new Post(column, row)) + removeIfAlone(new Post(column - 1, row));
                }
            }
        }
        return removed;
    }

    /** Walks from a post to all that can be reached without a jump, and gives up once that is real ground. */
    private int removeIfAlone(Post start) {
        List<Post> patch = new ArrayList<>(List.of(start));
        for (int next = 0; next < patch.size(); next++) {
            Post from = patch.get(next);
            for (int around = 0; around < 9; around++) {
                Post to = new Post(
                        Math.clamp(from.column() + around % 3 - 1L, 0, posts.columns() - 1),
                        Math.clamp(from.row() + around / 3 - 1L, 0, posts.rows() - 1));
                if (Math.abs(heightM(to) - heightM(from)) <= jumpM && !patch.contains(to)) {
                    patch.add(to);
                }
            }
            if (patch.size() > MAX_POSTS) {
                return 0;
            }
        }
        patch.forEach(post -> posts.set(post.column(), post.row(), Float.NaN));
        return patch.size();
    }

    private float heightM(Post post) {
        return posts.get(post.column(), post.row());
    }
}
