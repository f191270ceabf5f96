import { z } from "zod";
import { indexBy } from "@/lib/engine/cached";
import { withParameters } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, Row } from "@/lib/listing/listing";
import { askedFacts } from "@/lib/log/entry-words";
import { findAll } from "./find-all";
import { FINDING_KINDS, type Finding } from "./finding";

const COLUMNS: Column[] = [
  { id: "subject", label: "Where", sortable: true },
  { id: "kind", label: "Finding", sortable: true, filter: filterOf(Object.values(FINDING_KINDS).map(({ label }) => label)) },
  { id: "detail", label: "Details", look: "prose" },
];

export interface Tally {
  heading: string;
  count: number;
  href: string;
}

const inOrder = (findings: readonly Finding[]): [(typeof FINDING_KINDS)[Finding["kind"]], Finding[]][] => {
  const byKind = indexBy(findings, ({ kind }) => [kind]);
  return Object.entries(FINDING_KINDS).flatMap(([kind, words]) => (byKind.has(kind) ? [[words, byKind.get(kind)!]] : []));
};

/** How many there are of each kind that has any. */
export const talliesOf = (findings: readonly Finding[]): Tally[] =>
  inOrder(findings).map(([{ label, heading }, { length: count }]) => ({
    heading,
    count,
    href: withParameters("/findings", { "f.kind": label }),
  }));

export const listFindings = defineListing({
  input: z.object({}),
  needs: ["read", "console.policy"],
  async run(_input, query, reading) {
    const findings = await findAll(reading);
    const rows = inOrder(findings).flatMap(([{ label, tone }, some]) =>
      some.map(({ subject, detail, href }, index): Row => ({
        ...{ id: `${label} ${index}`, href },
        cells: { subject, kind: { text: label, tone }, detail },
      })),
    );
    return {
      title: "Findings",
      heading: askedFacts(reading),
      tallies: talliesOf(findings),
      listing: listRows(COLUMNS, rows, query),
    };
  },
});
