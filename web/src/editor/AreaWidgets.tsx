import { useEditorWords } from "../i18n/editor";
import { useEditor } from "./context";
import { ToolButton } from "./ToolButton";

export function AreaTools() {
  const words = useEditorWords();
  return (
    <div class="wide buttons">
      <ToolButton tool="polygon" label={words.drawOutline} />
      <ToolButton tool="circle" label={words.drawCircle} />
    </div>
  );
}

export function TerrainFacts() {
  const words = useEditorWords();
  const { terrain, scenario } = useEditor();
  if (terrain.stand_in || scenario.terrain !== undefined) return null;
  return (
    <p class="wide callout">{terrain.bounds.length > 0 ? words.libraryHas(terrain.bounds.length) : words.noTerrain}</p>
  );
}
