import type { Scenario } from "../api/types";
import { useI18n } from "../i18n/context";
import { Fact } from "../ui/Fact";

export function SystemFacts({ scenario: { system, model } }: { scenario: Scenario }) {
  const { t, format } = useI18n();
  const standard = system.standard === "custom" ? t.system.custom : system.standard.toUpperCase();
  const guardFraction = `1/${format.short(system.useful_us / system.guard_us, 1)}`;
  const guard = format.short(system.guard_us, 1, "µs");
  return (
    <section>
      <h3>{t.system.title}</h3>
      <dl class="facts">
        <Fact label={t.system.standard} value={standard} />
        {system.channel !== null && <Fact label={t.system.channel} value={String(system.channel)} />}
        <Fact label={t.system.frequency} value={format.short(system.frequency_mhz, 3, "MHz")} />
        <Fact label={t.system.guard} value={system.guard_us > 0 ? `${guard} (${guardFraction})` : guard} />
        <Fact label={t.system.guardDistance} value={format.fixed(system.guard_km, 1, "km")} />
        {system.bit_rate_mbps !== null && (
          <Fact label={t.system.bitRate} value={format.fixed(system.bit_rate_mbps, 2, "Mbit/s")} />
        )}
        <Fact label={t.system.requiredCn} value={format.fixed(system.required_cn_db, 1, "dB")} />
        <Fact label={t.system.model} value={model} />
      </dl>
    </section>
  );
}
