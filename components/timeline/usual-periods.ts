/** The periods that audits are mostly about, up to today. */
export function usualPeriods(today: string): { label: string; from: string; to: string }[] {
  const [year, month] = today.split("-").map(Number) as [number, number];
  const day = (ofYear: number, ofMonth: number, date: number) =>
    new Date(Date.UTC(ofYear, ofMonth, date)).toISOString().slice(0, 10);
  const quarter = Math.floor((month - 1) / 3) * 3;
  return [
    { label: "This quarter", from: day(year, quarter, 1), to: today },
    { label: "Last quarter", from: day(year, quarter - 3, 1), to: day(year, quarter, 0) },
    { label: "This year", from: day(year, 0, 1), to: today },
    { label: "Last year", from: day(year - 1, 0, 1), to: day(year, 0, 0) },
  ];
}
