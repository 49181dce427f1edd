import { useI18n } from "../i18n/context";
import type { Task } from "../state/useTask";
import { ErrorMessage } from "./ErrorMessage";

export function TaskStatus({ task: { running, error, dismiss } }: { task: Task }) {
  const { t } = useI18n();
  return (
    <>
      {running && (
        <div class="task" role="status">
          <span>{running.label}</span>
          {running.share === null || running.share === 1 ? (
            <progress key="unknown" aria-label={running.label} />
          ) : (
            <progress aria-label={running.label} value={running.share} />
          )}
          <button type="button" onClick={running.cancel}>
            {t.optimize.cancel}
          </button>
        </div>
      )}
      {error && <ErrorMessage error={error} onClose={dismiss} />}
    </>
  );
}
