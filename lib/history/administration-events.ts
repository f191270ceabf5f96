import { humanize, periodInWords } from "@/lib/engine/labels";
import type { AdministrationLine, World } from "@/lib/engine/model";
import { findRowChanges } from "@/lib/store/row-changes";
import type { Snapshot } from "@/lib/store/snapshot";
import { entryFromRow, TABLES } from "@/lib/store/tables";
import { diffLines, type Line } from "@/lib/versions/diff-lines";
import { personCell } from "./directory-events";
import { verbFor, type HistoryEvent } from "./event";

const accessOf = ({ access }: AdministrationLine): string => (access === "full" ? "Full access" : "No access");

export const administrationLines = (world: World, line: AdministrationLine | undefined): Line[] =>
  line
    ? [
        { label: "Person", text: personCell(world, line.person).text },
        { label: "Access", text: accessOf(line) },
        { label: "Kind", text: humanize(line.kind) },
        { label: "Period", text: periodInWords(line) },
        { label: "Active", text: line.active ? "Yes" : "No" },
      ]
    : [];

/** Changes of System Administration: all, or those that concern one person. */
export async function administrationEvents(snapshot: Snapshot, person?: string): Promise<HistoryEvent[]> {
  const { world } = snapshot;
  const choice = person === undefined ? "all" : { column: "person", having: person };
  return (await findRowChanges(snapshot, TABLES.systemAdministration, choice)).flatMap(({ revision, ...rows }) => {
    const [before, after] = [rows.before, rows.after].map(
      (row) => row && (entryFromRow("systemAdministration", row) as AdministrationLine),
    );
    const line = (after ?? before)!;
    if (person !== undefined && before?.person !== person && after?.person !== person) return [];
    const subject = {
      ...(person === undefined ? personCell(world, line.person) : { text: "System Administration" }),
      note: accessOf(line),
    };
    return {
      revision,
      verb: verbFor(before, after),
      subject,
      lines: diffLines(administrationLines(world, before), administrationLines(world, after)),
    };
  });
}
