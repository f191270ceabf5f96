import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { Warning } from "@/lib/authorizations/holder";
import type { AssignmentPreview } from "@/lib/authorizations/preview-assignment";

export function WarningNotice({ warning }: { warning?: Warning }): ReactNode {
  return (
    warning && (
      <Notice tone="warning" title={warning.title}>
        {warning.text}
      </Notice>
    )
  );
}

export function AssignmentNotices({ warning, control, effects }: AssignmentPreview): ReactNode {
  return (
    <>
      <WarningNotice warning={warning} />
      <WarningNotice warning={control} />
      {effects.length > 0 && <Notice>{effects.join(" ")}</Notice>}
    </>
  );
}
