interface Props {
  label: string;
  /** Name endings, such as ".csv,.txt". */
  accept?: string;
  multiple?: boolean;
  onFiles(files: [File, ...File[]]): void;
}

/** Looks like a button, and asks for files. */
export function FileButton({ label, accept, multiple, onFiles }: Props) {
  function take(input: HTMLInputElement) {
    const [first, ...others] = input.files ?? [];
    // Emptied, so that choosing the same file again counts as a change.
    input.value = "";
    if (first) onFiles([first, ...others]);
  }
  return (
    <label class="button">
      {label}
      <input type="file" accept={accept} multiple={multiple} onChange={(event) => take(event.currentTarget)} />
    </label>
  );
}
