import type { ControlProps } from "../forms/items";
import { TextField } from "../ui/TextField";
import { useEditor } from "./context";
import { rename } from "./places";

export function NameField({ path, field, value }: ControlProps) {
  const { edit } = useEditor();
  const entry = path.replace(/\/name$/, "");
  return (
    <TextField
      {...field}
      value={String(value ?? "")}
      onChange={(name) => edit((scenario) => rename(scenario, entry, name.trim() || undefined))}
    />
  );
}
