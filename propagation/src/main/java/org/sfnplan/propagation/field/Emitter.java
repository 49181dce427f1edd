package org.sfnplan.propagation.field;

import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.MostOfTheTime;
import org.sfnplan.propagation.path.PathLoss;
import org.sfnplan.propagation.path.PathModel;
import org.sfnplan.propagation.path.Profile;
import org.sfnplan.raster.geo.Geodesy;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.terrain.Terrain;

/** A mast and a model: all that fixes the loss to any place. Power, pattern and delay come later, and cheaply. */
public record Emitter(LatLon site, Link link, PathModel model) {
    public Emitter {
        // So that wanted and interfering signals share their cached losses where the model allows.
        link = model.dependsOnTime() ? link : link.at(50);
        if (link.timePercent() > 50 && !(model instanceof MostOfTheTime)) {
            model = new MostOfTheTime(model);
        }
    }

    /** One path, by the model's plain calculation. The loss to show is the {@link PathModel#statedLossDb} one. */
    public record Reach(double distanceKm, double bearingDeg, double takeoffDeg, PathLoss loss, double statedLossDb) {}

    public Reach reach(Terrain terrain, LatLon receiver) {
        return reach(Profile.between(terrain, site, receiver), receiver);
    }

    /** For masts at one site, which can share the profile. */
    public Reach reach(Profile profile, LatLon receiver) {
        PathLoss loss = model.loss(profile, link);
        return new Reach(
                profile.lengthM() / 1000,
                Geodesy.course(site, receiver).bearingDeg(),
                profile.takeoffDeg(link, model.usesProfile()),
                loss,
                model.statedLossDb(loss.lossDb()));
    }
}
