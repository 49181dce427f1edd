/** A column's heading, with the unit of its cells below. */
export function Column({ label, unit }: { label: string; unit?: string }) {
  return (
    <th scope="col">
      {label}
      {unit && <small>{unit}</small>}
    </th>
  );
}
