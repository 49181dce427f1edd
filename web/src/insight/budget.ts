import type { Budget } from "./api";

/** The budget's lines, signed so that each total is the sum of the terms above it. Null is no signal. */
export function budgetLines(budget: Budget) {
  return [
    { key: "erp", value: budget.erp_dbk, unit: "dBk", total: false },
    { key: "antenna", value: budget.antenna_db, unit: "dB", total: false },
    { key: "freeSpace", value: -budget.free_space_db, unit: "dB", total: false },
    { key: "excess", value: -budget.excess_db, unit: "dB", total: false },
    { key: "diffraction", value: -budget.diffraction_db, unit: "dB", total: false },
    { key: "conversion", value: budget.conversion_db, unit: "dB", total: false },
    { key: "field", value: budget.field_dbuvm, unit: "dBµV/m", total: true },
    { key: "discrimination", value: -budget.discrimination_db, unit: "dB", total: false },
    { key: "noise", value: -budget.noise_dbuvm, unit: "dBµV/m", total: false },
    { key: "cn", value: budget.cn_db, unit: "dB", total: true },
  ] as const;
}
