import { check } from "@/lib/engine/decide";
import { valuesOf } from "@/lib/engine/entity";
import { listInWords } from "@/lib/engine/labels";
import { SIGNATURE } from "@/lib/engine/lifecycles/access-rules";
import { stageOf } from "@/lib/engine/lifecycles/fields";
import { SIGNING_ACTIONS, type SigningAction } from "@/lib/engine/lifecycles/model";
import { labelOf, whoInWords } from "@/lib/engine/lifecycles/words";
import { settingsOf } from "@/lib/engine/world";
import type { Reading } from "@/lib/guard/authorize";
import type { RichCell } from "@/lib/listing/listing";
import { authorInWords } from "@/lib/model/actor";
import { instantInWords } from "@/lib/model/time";
import { decideEach } from "@/lib/store/decide";
import { findAuditActions } from "@/lib/store/record-changes";
import { findAuthors } from "@/lib/store/row-changes";
import { changesOf } from "./object-history";
import type { SeenObject } from "./read-objects";

export interface SignatureRow {
  id: string;
  label: string;
  signers: string;
  /** Blank where the actor may not read it. */
  standing?: RichCell;
  may: SigningAction[];
}

/** The signatures of the object's state. Who signed is not a field, so it is read from the history. */
export async function signaturesOf(reading: Reading, seen: SeenObject): Promise<SignatureRow[]> {
  const { world, actor } = reading;
  const signatures = stageOf(world, seen)?.state.signatures ?? [];
  if (signatures.length === 0) return [];
  const changes = await changesOf(reading, seen);
  const revisions = changes.map(({ revision }) => revision);
  const [authors, actions] = [await findAuthors(reading, revisions), await findAuditActions(reading, revisions)];

  function standingOf(id: string): RichCell | undefined {
    if (!seen.readable.has("signed") || !seen.readable.has("rejected")) return undefined;
    const field = ["rejected", "signed"].find((each) => valuesOf(seen, each).includes(id));
    if (!field) return { text: "Waiting", tone: "warning" };
    const { revision } = changes.findLast(({ before }) => !before || !valuesOf(before, field).includes(id))!;
    const { at, author } = authors.get(revision)!;
    const note = `${authorInWords(author)}, ${instantInWords(at, settingsOf(world).timeZone).slice(0, 16)}`;
    if (field === "rejected") return { text: "Rejected", tone: "danger", note };
    return actions.get(revision) === "object.ignore"
      ? { text: "Ignored", tone: "info", note }
      : { text: "Approved", tone: "good", note };
  }

  return decideEach(reading, signatures, (situation, signature) => {
    const ask = { person: actor.id, type: seen.type, id: seen.id, request: { [SIGNATURE]: [signature.id] } };
    const changesIt = (action: SigningAction): boolean =>
      !valuesOf(seen, action === "reject" ? "rejected" : "signed").includes(signature.id);
    return {
      id: signature.id,
      label: labelOf(signature),
      signers:
        listInWords(
          signature.approve.map((who) => whoInWords(world, who)),
          "or",
        ) || "nobody",
      standing: standingOf(signature.id),
      may: SIGNING_ACTIONS.filter((action) => changesIt(action) && check(situation, { ...ask, action })),
    };
  });
}
