import type { Occasion } from "@/lib/audit/occasion";
import { reportOf, type Caution, type Findings, type Report } from "@/lib/audit/report";
import { lockOutTest } from "@/lib/directory/keep-an-administrator";
import type { PrivilegeTable } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/use-case";
import { editedWorld } from "@/lib/store/state";
import { scopeLegend, type LegendLine } from "./scope-legend";

export interface PendingState {
  /** How many tables and scopes wait for Apply. */
  count: number;
  locksOut: boolean;
}

export async function pendingStateOf(reading: Reading): Promise<PendingState> {
  const { length: count } = [...reading.state.pending.values()].filter(
    ({ collection }) => collection === "privilegeTables" || collection === "scopes",
  );
  return {
    count,
    locksOut: count > 0 && (await (await lockOutTest(reading))({ ...reading, world: editedWorld(reading.state) })),
  };
}

export interface PrivilegesReport extends Report {
  at?: string;
  cautions: Caution[];
  pending?: PendingState;
  legend: LegendLine[];
}

/** What the screens of privileges have in common: the time asked about, what is pending, and what their scopes mean. */
export async function privilegesReport(
  title: string,
  occasion: Occasion,
  tables: readonly PrivilegeTable[],
  findings: Findings,
): Promise<PrivilegesReport> {
  const { reading, then, at } = occasion;
  const report = await reportOf(title, occasion, findings);
  const applied = tables.flatMap(({ id }) => then.world.privilegeTables.get(id) ?? []);
  const legend = scopeLegend(then.world, applied, at);
  return {
    ...report,
    heading: [
      ...report.heading!,
      ...legend.map(({ cells }): [string, string] => [`Scope: ${cells.label} (${cells.id})`, cells.meaning]),
    ],
    at,
    cautions: report.statement!.cautions,
    pending: at === undefined ? await pendingStateOf(reading) : undefined,
    legend,
  };
}
