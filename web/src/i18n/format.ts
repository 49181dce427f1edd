type Value = number | null;

export interface Format {
  /** Exactly this many decimals, so that columns line up. */
  fixed(value: Value, decimals: number, unit?: string): string;
  /** At most this many decimals. */
  short(value: Value, decimals: number, unit?: string): string;
  /** Three significant digits, for quantities that span decades. */
  significant(value: Value, unit?: string): string;
  /** A share from 0 to 100. It reads 0 or 100 only when it is, as those mean "none" and "all". */
  percent(value: Value): string;
}

export function createFormat(locale: string): Format {
  // Building a formatter is slow, and the table of solutions is redrawn several times a second.
  const formatters = new Map<string, Intl.NumberFormat>();

  function write(value: Value, options: Intl.NumberFormatOptions, unit?: string): string {
    if (value === null || !Number.isFinite(value)) return "–";
    const key = JSON.stringify(options);
    const formatter = formatters.get(key) ?? new Intl.NumberFormat(locale, { ...options, signDisplay: "negative" });
    formatters.set(key, formatter);
    const digits = formatter.format(value).replace("-", "−");
    if (!unit) return digits;
    return unit === "%" || unit === "°" ? digits + unit : `${digits}\u00a0${unit}`;
  }

  const fixed: Format["fixed"] = (value, decimals, unit) =>
    write(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals }, unit);

  return {
    fixed,
    short: (value, decimals, unit) => write(value, { maximumFractionDigits: decimals }, unit),
    significant: (value, unit) => write(value, { maximumSignificantDigits: 3 }, unit),
    percent: (value) =>
      fixed(value !== null && value > 0 && value < 100 ? Math.min(Math.max(value, 0.1), 99.9) : value, 1, "%"),
  };
}
