import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { PersonOption } from "@/lib/administration/show-line";

interface LineWarningsProps {
  person?: PersonOption;
  line: { access: string; active: boolean; to?: string };
}

export function LineWarnings({ person, line: { access, active, to } }: LineWarningsProps): ReactNode {
  return (
    <>
      {person && !person.employee && (
        <Notice tone="warning" title={`${person.label} is not an employee`}>
          Only employees get data permissions, so this line changes nothing until they are one.
        </Notice>
      )}
      {access === "full" && active && !to && (
        <Notice tone="warning" title="Full access with no end">
          It lasts until someone ends it. Give it a last day, and it ends by itself.
        </Notice>
      )}
    </>
  );
}
