import type { Transmitter } from "../api/types";
import { useI18n } from "../i18n/context";
import { Column } from "../ui/Column";

export function TransmitterTable({ transmitters }: { transmitters: Transmitter[] }) {
  const { t, format } = useI18n();
  const words = t.transmitters;
  if (transmitters.length === 0) return null;

  return (
    <section>
      <h3>{words.title}</h3>
      <table aria-label={words.title}>
        <thead>
          <tr>
            <Column label={words.name} />
            <Column label={words.height} unit="m" />
            <Column label={words.erp} unit="kW" />
            <Column label={words.delay} unit="µs" />
            <Column label={words.antenna} />
          </tr>
        </thead>
        <tbody>
          {transmitters.map((transmitter) => (
            <tr key={transmitter.name}>
              <th scope="row">
                {transmitter.name}
                <small>{words.ground(format.fixed(transmitter.ground_m, 0, "m"))}</small>
              </th>
              <td>{format.short(transmitter.height_m, 1)}</td>
              <td>{format.significant(transmitter.erp_kw)}</td>
              <td>
                {format.short(transmitter.delay_us, 1)}
                {transmitter.donor !== null && <small>{words.donor(transmitter.donor)}</small>}
              </td>
              <td>
                <AntennaCell transmitter={transmitter} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function AntennaCell({ transmitter: { pattern, sectors_db, azimuth_deg } }: { transmitter: Transmitter }) {
  const { t, format } = useI18n();
  const words = t.transmitters;
  const degrees = (angle: number) => `${format.short(angle, 2)}°`;
  const azimuth = <small>{words.azimuth(format.fixed(azimuth_deg, 0, "°"))}</small>;
  if (pattern) {
    return (
      <>
        <span class="pattern-name" title={pattern.name}>
          {pattern.name}
        </span>
        {azimuth}
        {pattern.tilt_deg !== 0 && <small>{words.tilt(degrees(pattern.tilt_deg))}</small>}
        {pattern.electrical_tilt_deg !== 0 && (
          <small>{words.electricalTilt(degrees(pattern.electrical_tilt_deg))}</small>
        )}
      </>
    );
  }
  if (!sectors_db) return <>{words.omni}</>;
  const sector = (attenuationDb: number | null) =>
    attenuationDb === null ? words.off : format.short(-attenuationDb, 1);
  return (
    <>
      {sectors_db.map(sector).join(" / ")}
      <small>{words.sectors}</small>
      {azimuth}
    </>
  );
}
