import { useRouter } from "next/navigation";
import { useRef, useState, useTransition } from "react";
import { toast } from "sonner";
import { editLines } from "@/app/actions/pricing";
import { callAction } from "@/components/ui/call-action";
import { useUnsavedWarning } from "@/components/ui/unsaved-edits";
import { isSame } from "@/lib/model/same";
import type { Failure } from "@/lib/outcome";
import type { ListHeader } from "@/lib/pricing/list-header";
import type { LineTexts } from "@/lib/pricing/list-lines";

export type LineField = keyof LineTexts;

export interface LineDraft {
  /** Absent for a new line. */
  was?: LineTexts;
  typed: LineTexts;
  isRemoved?: boolean;
  /** The revision of the page on which it was begun. Once the user has caught up, there is none, and the latest counts. */
  startedFrom?: number;
  errors?: Partial<Record<LineField, string>>;
}

export interface LineEdits {
  /** By the id of their row. They outlast paging and searching. */
  drafts: ReadonlyMap<string, LineDraft>;
  count: number;
  failure?: Failure;
  isSaving: boolean;
  change(id: string, draft: LineDraft): void;
  add(unit: string): void;
  drop(id: string): void;
  discard(): void;
  save(): void;
  catchUp(): void;
}

const isChange = ({ was, typed, isRemoved }: LineDraft): boolean =>
  was ? isRemoved === true || !isSame(was, typed) : typed.item !== "" || typed.price !== "";

export function useLineEdits({ id, currency, revision }: ListHeader): LineEdits {
  const router = useRouter();
  const [drafts, setDrafts] = useState(new Map<string, LineDraft>());
  const [failure, setFailure] = useState<Failure>();
  const [isSaving, startTransition] = useTransition();
  const added = useRef(0);
  const changes = [...drafts].filter(([, draft]) => isChange(draft));
  useUnsavedWarning(changes.length > 0);

  const drop = (row: string) => setDrafts((old) => new Map([...old].filter(([other]) => other !== row)));
  const put = (row: string, draft: LineDraft) => setDrafts((old) => new Map(old).set(row, draft));

  function refuse(outcome: Failure) {
    const errors = new Map<string | undefined, LineDraft["errors"]>();
    for (const { path = [], message } of outcome.problems) {
      const row = changes[Number(path[1])]?.[0];
      errors.set(row, { ...errors.get(row), [String(path.at(-1))]: message });
    }
    setDrafts((old) => new Map([...old].map(([row, draft]) => [row, { ...draft, errors: errors.get(row) }])));
    setFailure(outcome);
  }

  async function send() {
    const edits = changes.map(([, { was, typed, isRemoved, startedFrom = revision }]) => ({
      ...{ was, startedFrom },
      typed: isRemoved ? undefined : typed,
    }));
    const outcome = await callAction(() => editLines({ id, currency, edits }));
    if (!outcome.ok) return refuse(outcome);
    toast.success(outcome.result);
    // Together, so that the old prices never flash back.
    startTransition(() => {
      router.refresh();
      setDrafts(new Map());
      setFailure(undefined);
    });
  }

  return {
    ...{ drafts, failure, isSaving, drop },
    count: changes.length,
    change(row, draft) {
      if (draft.was && !isChange(draft)) drop(row);
      else put(row, drafts.has(row) ? draft : { ...draft, startedFrom: revision });
    },
    add: (unit) => put(`new ${++added.current}`, { typed: { item: "", unit, quantity: "1", price: "" } }),
    discard() {
      setDrafts(new Map());
      setFailure(undefined);
    },
    save: () => void (changes.length > 0 && !isSaving && startTransition(send)),
    catchUp: () =>
      startTransition(() => {
        router.refresh();
        setDrafts((old) => new Map([...old].map(([row, { startedFrom, errors, ...draft }]) => [row, draft])));
        setFailure(undefined);
      }),
  };
}
