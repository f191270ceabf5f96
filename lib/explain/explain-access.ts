import { z } from "zod";
import { namedOption, namedThen } from "@/lib/audit/choices";
import { decidingFields } from "@/lib/audit/deciding-fields";
import { inTense, occasionOf, type Occasion } from "@/lib/audit/occasion";
import { refuseUnasked, reportOf, unasked, withCode, type Findings } from "@/lib/audit/report";
import { hasActionsOnly, subjectOf } from "@/lib/audit/rights-on-record";
import type { Question } from "@/lib/engine/decide";
import { uncapitalize } from "@/lib/engine/labels";
import type { RecordType } from "@/lib/engine/model";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import { abilityKey, type Ability } from "@/lib/impact/abilities";
import { defineListing } from "@/lib/listing/define-listing";
import { listRows } from "@/lib/listing/list-rows";
import { askedAt } from "@/lib/model/time";
import { code, optional } from "@/lib/model/values";
import { checkEach } from "@/lib/questions/answer";
import { MAY_ASK } from "@/lib/questions/question";
import { decide } from "@/lib/store/decide";
import { loadRecord } from "@/lib/store/find-records";
import { editedWorld } from "@/lib/store/state";
import { abilitiesAmong, doingInWords, onRecords } from "@/lib/timeline/abilities";
import { abilityOption, chosenOf, typeAmong, typeChoices } from "@/lib/timeline/choices";
import { accountColumns, accountOf, accountRows } from "./account";
import { withGivers } from "./givers";
import { explainHref } from "./links";
import { verdictOn, type VerdictKind } from "./verdict";

const TITLE = "Explain";

const ANSWERS: Record<Exclude<VerdictKind, "unknown">, string> = {
  allowed: "Yes.",
  forbidden: "No: something forbids it.",
  "nothing-allows": "No: nothing allows it.",
};

/** ERP records have many attributes. A blank one that decided shows in its chain. */
async function subjectThen(occasion: Occasion, type: RecordType, id: string): Promise<Findings["subject"]> {
  if (hasActionsOnly(type)) return type.stored ? (await subjectOf(occasion, type.id, id))?.subject : undefined;
  const entity = await loadRecord(occasion.then, type.id, id);
  return (
    entity && {
      title: "The record's deciding fields",
      facts: (await decidingFields(occasion.then, type, entity)).filter(([, value]) => value),
    }
  );
}

/** One answer, with the chain that decided it; for a refusal, also what came closest. */
export const explainAccess = defineListing({
  input: z.object({ person: optional(code), action: optional(code), type: optional(code), record: optional(code), at: askedAt }),
  needs: MAY_ASK,
  async run(asked, query, reading, purpose) {
    const occasion = await occasionOf(reading, asked.at);
    const { then, at } = occasion;
    const worlds = [occasion.beforeHistory ? reading.world : then.world];
    const type = asked.type === undefined ? undefined : typeAmong([reading.world, ...worlds], asked.type);
    const record = type && (await chosenOf({ db: then.db, after: then.revision, upTo: then.revision }, type, asked.record));
    const person = asked.person === undefined ? undefined : namedThen(occasion, "people", asked.person);
    const known = type ? abilitiesAmong(worlds, type.id) : [];
    const abilities = type ? onRecords(type, known) : [];
    const { action = abilities[0] && abilityKey(abilities[0]) } = asked;
    const ability =
      action === undefined ? undefined : (known.find((each) => abilityKey(each) === action) ?? { action, label: action });
    const form = {
      ...typeChoices(worlds),
      asked: { person: person?.id ?? "", type: type?.id ?? "", record: asked.record ?? "", action: action ?? "" },
      people: person ? [namedOption(person)] : [],
      records: record ? [record.option] : [],
      actions: ability ? [abilityOption(ability)] : [],
    };
    if (!person || !type || !record || !ability) {
      refuseUnasked(purpose, "Choose a person and a record first.");
      return { ...unasked(TITLE, occasion, query), ...form, verdict: undefined, account: [], others: [] };
    }

    const ask = ({ action, request }: Ability): Question => ({
      person: person.id,
      action,
      type: type.id,
      id: record.id,
      request,
    });
    const { verdict, weighed } = await decide(then, (situation) => {
      const verdict = verdictOn(situation, editedWorld(then.state), ask(ability));
      return { verdict, weighed: accountOf(situation, verdict, ask(ability), at) };
    });
    const account = await withGivers(occasion, weighed);
    const allowed = verdict.kind === "unknown" ? [] : await checkEach(then, abilities.map(ask));
    const others = allowed.map((isAllowed, index) => {
      const key = abilityKey(abilities[index]!);
      return {
        label: abilities[index]!.label,
        allowed: isAllowed,
        current: key === action,
        href: explainHref({ ...form.asked, action: key, at }),
      };
    });
    const name = withCode(person.name, person.id);
    const unknown = verdict.deciding.map((reason) => uncapitalize(reasonInWords(then.world, reason)))[0];
    const report = await reportOf(TITLE, occasion, {
      question: `${inTense(occasion, `Could ${name}`, `Can ${name}`, `Will ${name} be able to`)} ${doingInWords(ability, record.about)}?`,
      answer:
        verdict.kind === "unknown"
          ? `No: ${then.tense === "past" ? unknown!.replace("there is", "at that time there was") : unknown}.`
          : ANSWERS[verdict.kind],
      subject: then.world.types.has(type.id) ? await subjectThen(occasion, type, record.id) : undefined,
      listing: listRows(accountColumns(purpose), accountRows(account), query),
    });
    return { ...report, ...form, verdict: verdict.kind, account, others };
  },
});
