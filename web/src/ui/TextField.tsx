import { useLayoutEffect, useState } from "preact/hooks";
import { Field, type FieldProps } from "./Field";

interface Props extends FieldProps {
  value: string;
  unit?: string;
  placeholder?: string;
  /** Called on Enter or on leaving, since half a number is another number. A string returned says what is wrong. */
  onChange(text: string): unknown;
  onStep?(text: string, direction: number): void;
}

/** Escape brings back the value. Text that is refused stays, with the reason. */
export function TextField({ value, unit, placeholder, onChange, onStep, ...field }: Props) {
  const [typed, setTyped] = useState<{ text: string; refusal?: string } | null>(null);
  useLayoutEffect(() => setTyped(null), [value]);

  function commit(text: string) {
    const refusal = text === value ? undefined : onChange(text);
    setTyped(typeof refusal === "string" ? { text, refusal } : null);
  }

  function press(event: KeyboardEvent, text: string) {
    if (event.key === "Enter") commit(text);
    if (event.key === "Escape") setTyped(null);
    if (onStep && (event.key === "ArrowUp" || event.key === "ArrowDown")) {
      event.preventDefault();
      onStep(text, event.key === "ArrowUp" ? 1 : -1);
    }
  }

  return (
    <Field {...field} error={typed?.refusal ?? field.error}>
      {(control) => (
        <>
          <input
            {...control}
            type="text"
            autocomplete="off"
            data-typing={typed !== null}
            value={typed?.text ?? value}
            placeholder={placeholder}
            onInput={(event) => setTyped({ text: event.currentTarget.value })}
            onBlur={(event) => typed && commit(event.currentTarget.value)}
            onKeyDown={(event) => press(event, event.currentTarget.value)}
          />
          {unit && <span class="unit">{unit}</span>}
        </>
      )}
    </Field>
  );
}
