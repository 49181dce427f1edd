import { studiesOf } from "../api/spectrum";
import { useRoute } from "../state/route";
import { useResource } from "../state/useResource";
import { Pending } from "../ui/Pending";
import { KINDS } from "./kinds";
import { StudyEditor } from "./StudyEditor";
import { StudyList } from "./StudyList";

/** At `#page=spectrum&kind=KIND`, one kind's studies; with `&study=ID`, one of them. */
export function SpectrumPage() {
  useRoute();
  const address = new URLSearchParams(location.hash.slice(1));
  const kind = KINDS.find(({ id }) => id === address.get("kind")) ?? KINDS[0];
  const id = address.get("study");
  const study = useResource(id, studiesOf(kind.id).get);
  if (id === null) return <StudyList key={kind.id} kind={kind} />;
  if (study.value) return <StudyEditor key={id} kind={kind} start={study.value} />;
  return (
    <main class="placeholder">
      <Pending resource={study} />
    </main>
  );
}
