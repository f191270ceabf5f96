import type { ReactNode } from "react";
import { CellView } from "@/components/ui/cell-view";
import { Notice } from "@/components/ui/notice";
import { Card } from "@/components/ui/section";
import type { CoverPreview } from "@/lib/cover/preview-cover";
import type { RichCell } from "@/lib/listing/listing";

function Sentences({ sentences }: { sentences: RichCell[] }) {
  return (
    <ul className="mt-2 space-y-2 wrap-anywhere">
      {sentences.map((sentence, index) => (
        <li key={index}>
          <CellView cell={sentence} />
        </li>
      ))}
    </ul>
  );
}

export function CoverResult({ standIn, absent, period, gets, refused, taking, notes, warnings }: CoverPreview): ReactNode {
  return (
    <>
      <Card>
        <h3 className="font-semibold">
          From {period}, {standIn} gets
        </h3>
        <Sentences sentences={gets} />
        {refused.length > 0 && (
          <>
            <h3 className="mt-4 border-t pt-4 font-semibold">Except for what {absent} is refused</h3>
            <Sentences sentences={refused} />
          </>
        )}
      </Card>
      {taking.length > 0 && (
        <Notice tone="warning" title={`${standIn} could lose access of their own during the cover`}>
          No Permission always wins, and any rule goes before a default level. So these also hold for records that {standIn}{" "}
          reaches without the cover:
          <Sentences sentences={taking} />
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice tone="warning" title={`About the authorization of ${standIn}`}>
          {warnings.join(" ")}
        </Notice>
      )}
      {notes.length > 0 && <Notice>{notes.join(" ")}</Notice>}
    </>
  );
}
