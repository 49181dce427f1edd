package org.sfnplan.planning.sfn;

import org.sfnplan.propagation.Lanes;

/** At each of a row of places, the sum of some median powers and the sum of their squares: all that k-LNM needs. */
public record PowerSum(float[] total, float[] squares) {
    public static PowerSum zero(int places) {
        return new PowerSum(Lanes.array(places), Lanes.array(places));
    }

    public static PowerSum of(Signals signals) {
        PowerSum sum = zero(signals.places());
        for (int t = 0; t < signals.size(); t++) {
            float[] power = signals.power(t);
            for (int i = 0; i < sum.total.length; i++) {
                sum.total[i] += power[i];
                sum.squares[i] += power[i] * power[i];
            }
        }
        return sum;
    }
}
