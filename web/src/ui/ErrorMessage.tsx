import { Problem } from "../api/problem";
import { useI18n } from "../i18n/context";

interface Props {
  error: Error;
  title?: string;
  onRetry?: () => void;
}

export function ErrorMessage({ error, title, onRetry }: Props) {
  const { t } = useI18n();
  const unreachable = error instanceof Problem && error.status === null;
  return (
    <div class="error" role="alert">
      <span>
        {title && <strong>{title} </strong>}
        {unreachable ? t.unreachable : error.message}
      </span>
      {onRetry && (
        <button type="button" onClick={onRetry}>
          {t.retry}
        </button>
      )}
    </div>
  );
}
