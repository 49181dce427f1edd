import { useI18n } from "../i18n/context";
import type { Resource } from "../state/useResource";
import { ErrorMessage } from "./ErrorMessage";

/** Stands where a resource that has no value would be shown. */
export function Pending({ resource, label }: { resource: Resource<unknown>; label?: string }) {
  const { t } = useI18n();
  if (resource.error) return <ErrorMessage error={resource.error} onRetry={resource.retry} />;
  return (
    <p class="loading" role="status">
      {label ?? t.loading}
    </p>
  );
}
