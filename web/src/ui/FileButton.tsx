interface Props {
  label: string;
  /** For a screen reader, where the label alone does not say what is asked for. */
  name?: string;
  title?: string;
  /** Name endings, such as ".csv,.txt". */
  accept?: string;
  multiple?: boolean;
  onFiles(files: [File, ...File[]]): void;
}

/** Looks like a button, and asks for files. */
export function FileButton({ label, name, title, accept, multiple, onFiles }: Props) {
  function take(input: HTMLInputElement) {
    const [first, ...others] = input.files ?? [];
    // Emptied, so that choosing the same file again counts as a change.
    input.value = "";
    if (first) onFiles([first, ...others]);
  }
  return (
    <label class="button" title={title}>
      {label}
      <input
        type="file"
        aria-label={name}
        accept={accept}
        multiple={multiple}
        onChange={(event) => take(event.currentTarget)}
      />
    </label>
  );
}
