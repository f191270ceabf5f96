import type { ReactNode } from "react";
import { SimpleTable } from "@/components/data-table/simple-table";
import { DescriptionList } from "@/components/ui/description-list";
import { Card, Section } from "@/components/ui/section";
import { capitalize, LEVEL_LABELS, SCREEN_LEVEL_LABELS } from "@/lib/engine/labels";
import { companyHref } from "@/lib/links";
import type { RichCell } from "@/lib/listing/listing";
import type { ParameterValues, Subjects } from "@/lib/settings/parameters";

const switchCell = (isOn?: boolean): RichCell => (isOn ? { text: "On", tone: "good" } : { text: "Off", tone: "warning" });

/** The parameters, for someone who may not change them. */
export function ParametersView({ values, subjects }: { values: ParameterValues; subjects: Subjects }): ReactNode {
  const { processes, companies } = subjects;
  return (
    <>
      <Card>
        <DescriptionList
          items={[
            { label: "Data permissions", value: switchCell(values.enabled) },
            { label: "Default screen level", value: SCREEN_LEVEL_LABELS[values.defaultScreenLevel] },
            { label: "Definition company", value: companies.find(({ id }) => id === values.definitionCompany)?.label ?? "None" },
            { label: "Buyer on requisition line", value: values.buyerOnRequisitionLine ? "On" : "Off" },
            { label: "Four eyes", value: values.fourEyes ? "On" : "Off" },
            { label: "Time zone", value: values.timeZone },
          ]}
        />
      </Card>
      <Section title="Processes" description="The default level counts where none of an employee's rules matches.">
        <SimpleTable
          label="Processes"
          columns={[
            { id: "process", label: "Process" },
            { id: "enabled", label: "Authorization" },
            { id: "level", label: "Default level" },
            { id: "documents", label: "Documents", look: "prose" },
          ]}
          rows={processes.map(({ id, key, label, documents }) => {
            const { enabled, default: level } = values.processes[key]!;
            const cells = {
              process: label,
              enabled: switchCell(enabled),
              level: LEVEL_LABELS[level],
              documents: capitalize(documents),
            };
            return { id, cells };
          })}
        />
      </Section>
      <Section title="Companies">
        <SimpleTable
          label="Companies"
          columns={[
            { id: "company", label: "Company" },
            { id: "enforced", label: "Enforcement" },
          ]}
          rows={companies.map(({ id, key, label }) => ({
            id,
            href: companyHref(id),
            cells: { company: label, enforced: switchCell(values.enforced[key]) },
          }))}
          empty="No companies yet. A security administrator adds them."
        />
      </Section>
    </>
  );
}
