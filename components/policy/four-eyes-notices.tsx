import type { ReactNode } from "react";
import { countInWords } from "@/components/ui/counts";
import { Notice } from "@/components/ui/notice";

interface FourEyesNoticesProps {
  /** How many changes are the viewer's own. */
  own?: { count: number };
  switchesOff: readonly string[];
}

export function FourEyesNotices({ own, switchesOff }: FourEyesNoticesProps): ReactNode {
  return (
    <>
      {switchesOff.length > 0 && <Notice tone="warning">{switchesOff[0]}</Notice>}
      {own && (
        <Notice title={`You cannot apply ${countInWords(own.count, ["change", "changes"])}`}>
          Four eyes is on: whoever edited a change cannot apply it. Ask a security administrator who is not among its authors.
        </Notice>
      )}
    </>
  );
}
