import type { ReactNode } from "react";
import { Input } from "@/components/form/controls";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/section";
import { authorizedEmployeesHref, documentPermissionsHref, permissionsOnDateHref } from "@/lib/links";

export function AuditDate({ today, since, timeZone }: Record<"today" | "since" | "timeZone", string>): ReactNode {
  return (
    <Section
      title="Audit a date"
      description={`History goes back to ${since} (${timeZone}). A later date than today gives a forecast.`}
    >
      <form action={permissionsOnDateHref({})} className="flex flex-wrap items-center gap-2 rounded-lg border bg-subtle p-4">
        <div className="w-40">
          <Input type="date" name="at" aria-label="Date to audit" defaultValue={today} max="9998-12-31" required />
        </div>
        <Button type="submit" variant="primary" icon="calendar">
          Who held which permissions
        </Button>
        <Button type="submit" icon="who-can" formAction={authorizedEmployeesHref({})}>
          Who could reach a record
        </Button>
        <Button type="submit" icon="audit" formAction={documentPermissionsHref({})}>
          What a person could reach
        </Button>
      </form>
    </Section>
  );
}
