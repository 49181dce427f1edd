import type { Feature, FeatureCollection, Point } from "geojson";
import type { LonLat, Pattern, Place, Sectors, Site, Transmitter } from "../api/types";

export type Points = FeatureCollection<Point>;

const point = (coordinates: LonLat, properties: object): Feature<Point> => ({
  type: "Feature",
  geometry: { type: "Point", coordinates },
  properties,
});

const collect = (features: Feature<Point>[]): Points => ({ type: "FeatureCollection", features });

/** Names the glyph of an antenna: "omni", or one digit a sector, 1 when it is on. */
export function glyphName(sectors: Sectors | null): string {
  return sectors === null ? "omni" : sectors.map((attenuationDb) => (attenuationDb === null ? 0 : 1)).join("");
}

/** Names the glyph of a pattern by its shape: the relative field, in percent, at every third degree. */
export function lobesName({ horizontal_db }: Pattern): string {
  const percents = horizontal_db.filter((_, degree) => degree % 3 === 0).map((db) => Math.round(100 * 10 ** (db / 20)));
  return `lobes-${percents.join(",")}`;
}

/** Within about a metre: a solution's file may round its coordinates. */
const samePlace = (a: Place, b: Place) => Math.abs(a.lat - b.lat) < 1e-5 && Math.abs(a.lon - b.lon) < 1e-5;

export function freeSites(sites: Site[], transmitters: Transmitter[]): Site[] {
  return sites.filter((site) => !transmitters.some((transmitter) => samePlace(site, transmitter)));
}

/** Everything that has a name on the map. A candidate site that was built shows as its transmitter alone. */
export function stationFeatures(transmitters: Transmitter[], interferers: Transmitter[], sites: Site[]): Points {
  const antenna = (kind: string) => (station: Transmitter) =>
    point([station.lon, station.lat], {
      kind,
      name: station.name,
      glyph: `${kind}-${station.pattern ? lobesName(station.pattern) : glyphName(station.sectors_db)}`,
      azimuth: station.azimuth_deg,
    });
  const hollow = ({ lon, lat, name }: Site) => point([lon, lat], { kind: "site", name, glyph: "site", azimuth: 0 });
  return collect([
    ...freeSites(sites, transmitters).map(hollow),
    ...interferers.map(antenna("interferer")),
    ...transmitters.map(antenna("transmitter")),
  ]);
}

export function dotFeatures(places: LonLat[]): Points {
  return collect(places.map((place) => point(place, {})));
}
