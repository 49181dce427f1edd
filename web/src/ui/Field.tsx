import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

export interface FieldProps {
  label: string;
  hint?: string;
  error?: string;
}

interface Control {
  id: string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

/** A control with its label, and its hint and error below. */
export function Field({
  label,
  hint,
  error,
  children,
}: FieldProps & { children(control: Control): ComponentChildren }) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="control">{children({ id, "aria-invalid": Boolean(error), "aria-describedby": `${id}-note` })}</div>
      <div id={`${id}-note`} class="note" aria-live="polite">
        {error && <p class="alarming">{error}</p>}
        {hint && <small>{hint}</small>}
      </div>
    </div>
  );
}
