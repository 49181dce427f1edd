import { api } from "../api/client";
import { MapExports } from "../export/MapExports";
import { useI18n } from "../i18n/context";
import type { TabProps } from "../tabs";

export function ExportTab({ shown }: TabProps) {
  const { t } = useI18n();
  return (
    <>
      <MapExports shown={shown} />
      <section>
        <a class="button" href={api.fileUrl(shown.id)} download>
          {t.download}
        </a>
      </section>
    </>
  );
}
