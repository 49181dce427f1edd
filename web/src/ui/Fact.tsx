/** One row of a description list. */
export function Fact({ label, value, alarming }: { label: string; value: string; alarming?: boolean }) {
  return (
    <div>
      <dt>{label}</dt>
      <dd class={alarming ? "alarming" : undefined}>{value}</dd>
    </div>
  );
}
