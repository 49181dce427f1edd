import { Problem } from "../api/problem";
import { useI18n } from "../i18n/context";

interface Props {
  error: Error;
  title?: string;
  onRetry?: () => void;
  onClose?: () => void;
}

export function ErrorMessage({ error, title, onRetry, onClose }: Props) {
  const { t, language } = useI18n();
  const unreachable = error instanceof Problem && error.status === null;
  return (
    <div class="error" role="alert">
      <span>
        {title && <strong>{title} </strong>}
        {unreachable ? t.unreachable : language === "pt" && error instanceof Problem ? error.pt : error.message}
      </span>
      {onRetry && (
        <button type="button" onClick={onRetry}>
          {t.retry}
        </button>
      )}
      {onClose && (
        <button type="button" class="plain" aria-label={t.close} onClick={onClose}>
          ×
        </button>
      )}
    </div>
  );
}
