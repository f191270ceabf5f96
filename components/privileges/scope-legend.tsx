import type { ReactNode } from "react";
import { SimpleTable } from "@/components/data-table/simple-table";
import { Section } from "@/components/ui/section";
import type { Column, Row } from "@/lib/listing/listing";

const COLUMNS: Column[] = [
  { id: "label", label: "Scope" },
  { id: "meaning", label: "Holds when", look: "prose" },
  { id: "id", label: "Code", look: "code" },
];

export function ScopeLegend({ legend }: { legend: readonly Row[] }): ReactNode {
  if (legend.length === 0) return null;
  return (
    <Section title="What the scopes mean" description="“It” is the record, and “the person” is whoever acts on it.">
      <SimpleTable label="Scopes" columns={COLUMNS} rows={legend} />
    </Section>
  );
}
