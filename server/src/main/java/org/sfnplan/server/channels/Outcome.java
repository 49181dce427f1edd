package org.sfnplan.server.channels;

import java.util.List;
import org.sfnplan.planning.channels.Check;
import org.sfnplan.planning.channels.FreeChannel;
import org.sfnplan.planning.channels.Replan;
import org.sfnplan.planning.channels.Station;
import org.sfnplan.planning.channels.StationContours;

/** The answer to one of the four channel studies. */
public sealed interface Outcome {
    record Contours(List<StationContours> stations) implements Outcome {}

    record Checked(Check check) implements Outcome {}

    record Free(Station station, List<FreeChannel> channels) implements Outcome {}

    record Replanned(Replan replan) implements Outcome {}
}
