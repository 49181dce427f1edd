package org.sfnplan.planning.channels;

import java.util.OptionalDouble;

/**
 * A broken rule, and what would mend it.
 *
 * @param subject the one of the two stations whose ERP is in question
 * @param beforeDb the pair's margin before the change, if it already failed this rule
 * @param tolerated whether it is an existing conflict that gets no worse, where the rules allow that
 * @param maxErpKw the subject's largest ERP that clears it, if any lower one does
 * @param minErpKw its least, where it is the weaker of two co-located stations
 */
public record Conflict(
        Finding finding,
        Station subject,
        OptionalDouble beforeDb,
        boolean tolerated,
        OptionalDouble maxErpKw,
        OptionalDouble minErpKw) {}
