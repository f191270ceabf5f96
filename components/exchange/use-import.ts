import { useRouter } from "next/navigation";
import { useRef, useState } from "react";
import type { FileImportResult } from "@/lib/exchange/import-file";
import type { Inspection } from "@/lib/exchange/inspect-file";
import type { TableOptions } from "@/lib/files/table";
import type { Failure } from "@/lib/outcome";
import { upload, type Activity } from "./upload";

export type ReadingChoices = Pick<TableOptions, "encoding" | "sheet" | "dateOrder" | "decimal" | "matching">;

export interface Choices {
  file?: File;
  /** Empty leaves it to the file's headers. */
  as: string;
  reading: ReadingChoices;
  createMissing: boolean;
  into?: string;
  replace: boolean;
}

interface Findings {
  inspection?: Inspection;
  /** Of a dry run with exactly the present choices. */
  preview?: FileImportResult;
  failure?: Failure;
  activity?: Activity;
  isSaving?: boolean;
  result?: FileImportResult;
}

export interface Import extends Findings {
  choices: Choices;
  /** Changes some choices, and checks the file anew. */
  choose(changes: Partial<Choices>): Promise<void>;
  save(apply: boolean): Promise<void>;
}

/** The server keeps nothing between the steps, so each one sends the file. */
export function useImport(start: Pick<Choices, "as" | "into" | "createMissing">): Import {
  const router = useRouter();
  const [choices, setChoices] = useState<Choices>({ ...start, reading: {}, replace: false });
  const [findings, setFindings] = useState<Findings>({});
  const checking = useRef<AbortController>(undefined);
  const onActivity = (activity: Activity) => setFindings((old) => ({ ...old, activity }));

  async function choose(changes: Partial<Choices>) {
    // Removing lines is asked for one file, of one kind.
    const { file, ...input } = { ...choices, ...(("file" in changes || "as" in changes) && { replace: false }), ...changes };
    setChoices({ file, ...input });
    checking.current?.abort();
    const { signal } = (checking.current = new AbortController());
    const isSameTable = file === choices.file && (input.as === choices.as || input.as === findings.inspection?.as);
    setFindings({ inspection: isSameTable ? findings.inspection : undefined });
    if (!file) return;

    const inspected = await upload<Inspection>("/exchange/inspect", file, input, onActivity, signal);
    if (signal.aborted) return;
    if (!inspected.ok) return setFindings({ failure: inspected });
    const inspection = inspected.result;
    setFindings({ inspection });
    if (!inspection.as || inspection.table?.problems.length) return;

    const dryRun = { ...input, as: inspection.as, dryRun: true };
    const tried = await upload<FileImportResult>("/exchange/import", file, dryRun, onActivity, signal);
    if (!signal.aborted) setFindings({ inspection, ...(tried.ok ? { preview: tried.result } : { failure: tried }) });
  }

  async function save(apply: boolean) {
    const [{ file, ...input }, { inspection, preview }] = [choices, findings];
    setFindings({ inspection, preview, isSaving: true });
    const saved = await upload<FileImportResult>("/exchange/import", file!, { ...input, as: inspection?.as, apply }, onActivity);
    setFindings(saved.ok ? { inspection, result: saved.result } : { inspection, preview, failure: saved });
    router.refresh();
  }

  return { ...findings, choices, choose, save };
}
