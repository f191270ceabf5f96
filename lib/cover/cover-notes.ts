import { pendingAuthorsOf } from "@/lib/authorizations/plan-notes";
import { listInWords } from "@/lib/engine/labels";
import type { Person } from "@/lib/engine/model";
import { administrationOf, holdersFor, holdingsOf } from "@/lib/engine/permissions/holdings";
import { isActive } from "@/lib/engine/world";
import { stretchesOf } from "@/lib/model/periods";
import type { Snapshot } from "@/lib/store/snapshot";
import type { Cover } from "./carry-rules";
import { isCover } from "./cover-ids";
import { periodsFor } from "./held-rules";

/** What a cover leaves out, or cannot do, although one might expect it. */
export function coverNotes({ world, state }: Snapshot, { absent, standIn, period }: Cover): string[] {
  const days = stretchesOf(
    period,
    [absent, standIn].flatMap((person) => periodsFor(world, person)),
  ).map(({ from }) => from);
  const held = days.flatMap((day) => holdingsOf(world, { person: absent.id }, day)).map(({ permission }) => permission);
  const covers = [...new Set(held.filter(isCover).map(({ id }) => id))];
  const access = ({ id }: Person): unknown[] => days.map((day) => administrationOf(world, id, day)?.access);
  const isPending = holdersFor(world, { person: absent.id }).some((holder) => pendingAuthorsOf(state, holder));
  const leavers = [absent, standIn].filter((person) => days.some((day) => !isActive(person, day)));
  return [
    covers.length > 0 && `The cover that ${absent.name} holds for someone else is not passed on: ${listInWords(covers, "and")}.`,
    access(absent).includes("full") && `The full access that ${absent.name} has by System Administration is not passed on.`,
    access(absent).includes("none") && `On days when System Administration gives ${absent.name} no access, nothing is passed on.`,
    access(standIn).some(Boolean) && `A System Administration line for ${standIn.name} goes before this cover while it lasts.`,
    ...leavers.map(({ name, to }) => `The employment of ${name} ends on ${to}, and so does the cover.`),
    isPending && `The pending changes for ${absent.name} are not included.`,
  ].filter((note) => note !== false);
}
