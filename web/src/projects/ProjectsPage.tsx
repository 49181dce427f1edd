import { api } from "../api/client";
import { hashFor } from "../state/route";
import { useResource } from "../state/useResource";
import { Pending } from "../ui/Pending";

export function ProjectsPage() {
  const examples = useResource("scenarios", (_, signal) => api.scenarios(signal));
  return (
    <main class="page">
      {examples.value?.scenarios.map(({ id, name }) => (
        <p key={id}>
          <a href={hashFor("scenario", id)}>{name}</a>
        </p>
      )) ?? <Pending resource={examples} />}
    </main>
  );
}
