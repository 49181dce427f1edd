import { type Tool, useEditor } from "./context";

export function ToolButton({ tool, label }: { tool: Tool; label: string }) {
  const editor = useEditor();
  const active = editor.tool === tool;
  return (
    <button type="button" class="tool" aria-pressed={active} onClick={() => editor.setTool(active ? null : tool)}>
      {label}
    </button>
  );
}
