"use client";

import { type ReactNode, useEffect, useState } from "react";
import type { Reports } from "@/lib/guard/watch";
import { Progress } from "./progress";

/** Follows a page's work on the server, and goes when that is done. */
export function WorkProgress({ first }: { first: Reports }): ReactNode {
  const [report, setReport] = useState<Reports | undefined>(first);
  useEffect(() => void report?.next.then(setReport, () => setReport(undefined)), [report]);
  return (
    report && (
      <div className="mx-auto mt-[20dvh] w-full max-w-md">
        <title>{`${report.label} · Ambit`}</title>
        <Progress label={report.label} value={report.done} max={report.total} />
      </div>
    )
  );
}
