import type { Transmitter } from "../api/types";
import { useI18n } from "../i18n/context";
import { freeSites } from "./features";
import { COLORS } from "./glyphs";
import type { Backdrop } from "./style";

/** Explains the kinds of symbol that this map has. */
export function MapKey({ start, transmitters }: { start: Backdrop; transmitters: Transmitter[] }) {
  const { t } = useI18n();
  const symbols = [
    { kind: "transmitter", shape: "mast", places: transmitters },
    { kind: "site", shape: "hollow", places: freeSites(start.sites, transmitters) },
    { kind: "interferer", shape: "mast", places: start.interferers },
    { kind: "protectedPoint", shape: "dot", places: start.protected_points },
    { kind: "failingPoint", shape: "big-dot", places: transmitters.length > 0 ? start.protected_points : [] },
  ] as const;
  return (
    <ul class="legend map-key">
      {symbols
        .filter(({ places }) => places.length > 0)
        .map(({ kind, shape }) => (
          <li key={kind}>
            <span class={`symbol ${shape}`} style={{ color: COLORS[kind] }} />
            {t.map[kind]}
          </li>
        ))}
    </ul>
  );
}
