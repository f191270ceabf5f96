import { useEffect, useState } from "react";
import { previewAssignment } from "@/app/actions/authorizations";
import { callAction } from "@/components/ui/call-action";
import type { AssignmentPreview } from "@/lib/authorizations/preview-assignment";
import type { Outcome } from "@/lib/outcome";

/** What saving would do for the chosen holder. Undefined until there is one, and while the answer is on its way. */
export function useAssignmentPreview(kind: string, id: string, revision: number): Outcome<AssignmentPreview> | undefined {
  const [answer, setAnswer] = useState<{ kind: string; id: string; outcome: Outcome<AssignmentPreview> }>();
  useEffect(() => {
    if (!id) return;
    const asking = new AbortController();
    void callAction(() => previewAssignment({ kind, id })).then(
      (outcome) => asking.signal.aborted || setAnswer({ kind, id, outcome }),
    );
    return () => asking.abort();
  }, [kind, id, revision]);
  return answer?.kind === kind && answer.id === id ? answer.outcome : undefined;
}
