"use client";

import type { ReactNode } from "react";
import { switchMode } from "@/app/actions/privileges";
import { SimpleTable } from "@/components/data-table/simple-table";
import { Form } from "@/components/form/form";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import type { ResultOf } from "@/lib/guard/use-case";
import type { Column } from "@/lib/listing/listing";
import type { listModes } from "@/lib/privileges/list-modes";

const COLUMNS: Column[] = [
  { id: "what", label: "What" },
  { id: "who", label: "For" },
  { id: "from", label: "Now" },
  { id: "to", label: "Afterwards" },
];

type Switch = NonNullable<ResultOf<typeof listModes.show>["switch"]>;

export function SwitchMode({ multiTenant, effects, seen, otherPolicy, withoutTenant }: Switch): ReactNode {
  const label = `Switch to ${multiTenant ? "multi-tenant" : "on-premises"} mode`;
  return (
    <Dialog
      wide
      title={`${label}?`}
      description="It counts at once, without Apply. Tenants and their assignments are kept, so you can switch back."
      trigger={<Button>{label}</Button>}
    >
      <Form action={switchMode} defaultValues={{ multiTenant, seen }} submitLabel={label} successMessage="The mode is switched">
        {withoutTenant.length > 0 && (
          <Notice tone="warning" title="Without a tenant">
            {withoutTenant.join(" and ")}. In multi-tenant mode, people reach business contexts through their tenants.
          </Notice>
        )}
        {otherPolicy.length > 0 && <Notice title="Not listed below">Filters test a setting in {otherPolicy.join(", ")}.</Notice>}
        {effects.length === 0 && <p>No applied privilege table depends on the mode.</p>}
        {(["Opens", "Closes", "Changes"] as const).map((direction) => {
          const rows = effects
            .filter((effect) => effect.direction === direction)
            .map(({ table, actions, ...cells }, index) => ({
              id: String(index),
              cells: { ...cells, what: { text: table, note: actions } },
            }));
          return (
            rows.length > 0 && (
              <div key={direction} className="flex flex-col gap-1.5">
                <h3 className="font-medium">{direction}</h3>
                <SimpleTable label={direction} columns={COLUMNS} rows={rows} />
              </div>
            )
          );
        })}
      </Form>
    </Dialog>
  );
}
