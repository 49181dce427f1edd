import type { GeoJSONSource, Map as MapLibre } from "maplibre-gl";
import { useEffect } from "preact/hooks";
import type { Zone } from "../api/types";
import { useResource } from "../state/useResource";
import { seatFeatures, zoneFeatures } from "./places";

/** Names the area's zones and Brazil's municipal seats, which come with the client. */
export function usePlaceNames(map: MapLibre | undefined, zones: Zone[] | undefined) {
  const seats = useResource("seats", async () => seatFeatures((await import("./seats.csv?raw")).default)).value;
  useEffect(() => {
    if (seats) map?.getSource<GeoJSONSource>("seats")?.setData(seats);
  }, [map, seats]);
  useEffect(() => {
    if (zones) map?.getSource<GeoJSONSource>("zones")?.setData(zoneFeatures(zones));
  }, [map, zones]);
}
