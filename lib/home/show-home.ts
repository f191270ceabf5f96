import { z } from "zod";
import { historyStart } from "@/lib/audit/occasion";
import { openSettings } from "@/lib/audit/open-settings";
import { countReachable } from "@/lib/console/reachable";
import { capitalize, holderName, typePlural } from "@/lib/engine/labels";
import type { Holder } from "@/lib/engine/model";
import { settingsOf } from "@/lib/engine/world";
import { findAll, findEnding } from "@/lib/findings/find-all";
import { talliesOf } from "@/lib/findings/list-findings";
import { mayEach } from "@/lib/guard/authorize";
import { inDefinitionCompany } from "@/lib/guard/definition-company";
import { query, type Reading } from "@/lib/guard/use-case";
import { recordsHref } from "@/lib/links";
import { authorInWords, type Author } from "@/lib/model/actor";
import { entriesOf, entryInWords, type Identity } from "@/lib/model/collections";
import { dayOf, instantInWords } from "@/lib/model/time";
import { countObjects } from "@/lib/objects/count-objects";
import { MAY_ASK } from "@/lib/questions/question";
import { missingTenant } from "@/lib/tenancy/missing-tenant";
import { DAYS_AHEAD } from "./ending-access";
import { firstSteps } from "./first-steps";
import { ownWork } from "./own-work";

const MOST_LISTED = 8;
const MOST_ENDINGS = 20;

/** These take a revision, yet change nobody's access. */
const ABOUT_SIGNING_IN = [
  "link.issue",
  "set-up.link",
  "password.set",
  "password.change",
  "binding.create",
  "binding.remove",
  "address.confirm",
];

export interface Item {
  text: string;
  note?: string;
  href?: string;
}

/** The first few of a list, and how many there are. */
export interface Excerpt {
  items: Item[];
  total: number;
}

const excerptOf = (items: Item[], most = MOST_LISTED): Excerpt => ({ items: items.slice(0, most), total: items.length });

function pendingChanges({ state, world }: Reading): Item[] {
  const byName = (holder: Holder): Holder =>
    holder.person === undefined ? { group: holderName(world, holder) } : { person: holderName(world, holder) };
  return [...state.pending.values()]
    .sort((a, b) => b.revision - a.revision)
    .map(({ collection, key, entry, author }) => {
      const identity: Identity = entry ?? entriesOf(world, collection).get(key)!;
      const named = collection === "authorizations" ? { version: identity.version, ...byName(identity) } : identity;
      return {
        text: capitalize(entryInWords(collection, named)),
        note: `${entry ? "Edited" : "Removed"} by ${authorInWords(author)}`,
      };
    });
}

async function recentChanges({ db, world, revision }: Reading): Promise<Excerpt> {
  const entries = await db.auditEntry.findMany({
    where: { revision: { lte: revision }, action: { notIn: ABOUT_SIGNING_IN } },
    orderBy: { number: "desc" },
    take: MOST_LISTED,
    omit: { details: true },
  });
  const { timeZone } = settingsOf(world);
  return excerptOf(
    entries.map(({ summary, at, actorKind, actorId, actorName }) => {
      const author = authorInWords({ kind: actorKind as Author["kind"], id: actorId, name: actorName });
      return { text: summary, note: `${instantInWords(at, timeZone).slice(0, -3)} · ${author}` };
    }),
  );
}

/** Each person's own work. Every part is there for whoever has the right to it, and for nobody else. */
export const showHome = query({
  input: z.object({}),
  needs: "signed-in",
  async run(_input, reading) {
    const { world, day, actor } = reading;
    const [maintains, audits, readsSettings] = await mayEach(inDefinitionCompany(reading), [
      ["update", "console.policy"],
      MAY_ASK,
      ["read", "console.settings"],
    ]);
    const { timeZone } = settingsOf(world);
    const start = audits ? await historyStart(reading) : undefined;
    const own = await ownWork(reading);
    const ending = maintains ? findEnding(reading) : [];
    return {
      name: world.people.get(actor.id)?.name ?? actor.name,
      isEmployee: world.people.get(actor.id)?.employee ?? false,
      missingTenant: await missingTenant(reading),
      own,
      policy: maintains
        ? {
            steps: await firstSteps(reading),
            pending: excerptOf(pendingChanges(reading)),
            ending: excerptOf(
              ending.map(({ lastDay, what, who, href }) => ({ text: what, note: `${who} · last day ${lastDay}`, href })),
              MOST_ENDINGS,
            ),
            daysAhead: DAYS_AHEAD,
            findings: talliesOf(await findAll(reading)),
          }
        : undefined,
      open: readsSettings
        ? excerptOf(
            openSettings(world, day).map(({ text, href }) => ({ text, href })),
            Infinity,
          )
        : undefined,
      audit: start && { today: day, timeZone, since: dayOf(start, timeZone), recent: await recentChanges(reading) },
      records: (await countReachable(reading))
        .map(({ type, count }) => ({ label: typePlural(type), href: recordsHref(type.id), count }))
        .concat(await countObjects(reading))
        .filter(({ href }) => !own?.lists.some((list) => list.href === href))
        .sort((a, b) => Number(b.count > 0) - Number(a.count > 0)),
    };
  },
});
