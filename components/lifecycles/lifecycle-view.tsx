import type { ReactNode } from "react";
import { deleteLifecycle } from "@/app/actions/lifecycles";
import { SimpleTable } from "@/components/data-table/simple-table";
import { StateDiagram } from "@/components/objects/state-diagram";
import { Section } from "@/components/ui/section";
import { SIGNING_ACTIONS } from "@/lib/engine/lifecycles/model";
import type { ResultOf } from "@/lib/guard/use-case";
import { lifecycleHref } from "@/lib/lifecycles/links";
import type { showLifecycle } from "@/lib/lifecycles/show-lifecycle";
import { withParameters } from "@/lib/links";
import { AccessMatrix } from "./access-matrix";
import { EntryHeader } from "./entry-header";
import { ENTRIES_MEAN, SIGNATURES_MEAN } from "./words";

const SIGNATURE_COLUMNS = [{ id: "name", label: "Signature" }, ...SIGNING_ACTIONS.map((id) => ({ id, label: `May ${id}` }))];

export function LifecycleView({ id, label, enforceLocking, standing, states, shown }: ResultOf<typeof showLifecycle>): ReactNode {
  return (
    <>
      <EntryHeader
        list={{ label: "Lifecycles", href: "/lifecycles" }}
        title={label}
        description={`Choose a state to see who may do what in it.${enforceLocking ? " Locking is enforced: only editing a file takes the lock." : ""}`}
        standing={standing}
        editHref={withParameters(`${lifecycleHref(id)}/edit`, { state: shown.id })}
        deleting={{
          action: deleteLifecycle.bind(null, { id, startedFrom: standing.revision }),
          means: "This is refused while any object is in it.",
        }}
      />
      <StateDiagram label="States" states={states} current={shown.id} />
      {shown.signatures.length > 0 && (
        <Section title={`${shown.label}: signatures`} description={SIGNATURES_MEAN}>
          <SimpleTable label="Signatures" columns={SIGNATURE_COLUMNS} rows={shown.signatures} />
        </Section>
      )}
      <Section
        title={`${shown.label}: who may do what`}
        description={shown.columns.length ? ENTRIES_MEAN : "It has no entry, so its objects exist for nobody."}
      >
        {shown.columns.length > 0 && <AccessMatrix label="Accesses" place="state" columns={shown.columns} />}
      </Section>
    </>
  );
}
