import type { ReactNode } from "react";
import type { Failure } from "@/lib/outcome";
import type { Problem } from "@/lib/refusal";
import { Notice } from "./notice";
import { ProblemList } from "./problem-list";

/** The problems that say more than the failure's own message does. */
export const detailsOf = ({ message, problems }: Failure): Problem[] =>
  problems.filter((problem) => problem.place || problem.message !== message);

export function FailureNotice({ failure, action }: { failure: Failure; action?: ReactNode }): ReactNode {
  const details = detailsOf(failure);
  return (
    <Notice tone="danger" title={failure.message} action={action}>
      {details.length > 0 && <ProblemList problems={details} />}
    </Notice>
  );
}
