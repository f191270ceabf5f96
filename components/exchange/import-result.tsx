import type { ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { countInWords } from "@/components/ui/counts";
import { Notice } from "@/components/ui/notice";
import type { FileImportResult } from "@/lib/exchange/import-file";
import type { OfferedKind } from "@/lib/exchange/show-exchange";
import { Notes, Tallies } from "./import-report";

interface ImportResultProps {
  fileName: string;
  kind?: OfferedKind;
  result: FileImportResult;
  onAnother: () => void;
}

export function ImportResult({
  fileName,
  kind,
  result: { tallies, notes, pending, applied },
  onAnother,
}: ImportResultProps): ReactNode {
  const policy = pending
    ? `${countInWords(pending, ["change of policy waits", "changes of policy wait"])} for Apply.`
    : applied
      ? `${countInWords(applied, ["change of policy is", "changes of policy are"])} applied.`
      : "The changes count from now on.";
  return (
    <>
      <Notice tone="good" title={`${fileName} is imported.`}>
        {policy}
      </Notice>
      <Tallies label="What changed" tallies={tallies} />
      <Notes notes={notes} />
      <div className="flex flex-wrap gap-2">
        {pending > 0 && (
          <ButtonLink href="/apply" variant="primary" icon="apply">
            Review and apply
          </ButtonLink>
        )}
        {kind?.href && (
          <ButtonLink href={kind.href} variant={pending ? "secondary" : "primary"}>
            See the {kind.label.toLowerCase()}
          </ButtonLink>
        )}
        <Button autoFocus onClick={onAnother}>
          Import another file
        </Button>
      </div>
    </>
  );
}
