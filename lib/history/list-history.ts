import { z } from "zod";
import { findHolder } from "@/lib/authorizations/holder";
import { holderName, personName } from "@/lib/engine/labels";
import type { Right } from "@/lib/guard/authorize";
import { authorizationHref, groupHref, permissionHref, personHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { code } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";
import { administrationEvents } from "./administration-events";
import { groupEvents, personEvents } from "./directory-events";
import type { HistoryEvent } from "./event";
import { historyPage } from "./history-page";
import { policyEvents } from "./policy-events";

const MAY_SEE_HISTORY: Right = ["read", "console.audit"];

/** The thing whose History tab this is. */
export interface Owner {
  name: string;
  href: string;
}

function found(events: HistoryEvent[], what: string): HistoryEvent[] {
  if (events.length === 0) throw new Refusal("not-found", `There has never been such a ${what}.`);
  return events;
}

export const permissionHistory = defineListing({
  input: z.object({ id: code }),
  needs: MAY_SEE_HISTORY,
  async run({ id }, query, reading, purpose) {
    const events = found(await policyEvents(reading, "permissions", { id }), "permission");
    const page = await historyPage(
      reading,
      { title: `History of permission ${id}`, subjects: "Version", events },
      query,
      purpose,
    );
    return { ...page, owner: { name: id, href: permissionHref(id) } };
  },
});

export const authorizationHistory = defineListing({
  input: z.object({ kind: z.string(), id: code }),
  needs: MAY_SEE_HISTORY,
  async run(input, query, reading, purpose) {
    const holder = findHolder(reading.world, input);
    const [name, events] = [holderName(reading.world, holder), await policyEvents(reading, "authorizations", holder)];
    const page = await historyPage(
      reading,
      { title: `History of the authorization of ${name}`, subjects: "Version", events },
      query,
      purpose,
    );
    return { ...page, owner: { name, href: authorizationHref(holder) } };
  },
});

/** A person's own fields, their groups, and System Administration. */
export const personHistory = defineListing({
  input: z.object({ id: code }),
  needs: MAY_SEE_HISTORY,
  async run({ id }, query, reading, purpose) {
    const name = personName(reading.world, id);
    const own = found(await personEvents(reading, id), "person");
    const events = [...own, ...(await groupEvents(reading, { person: id })), ...(await administrationEvents(reading, id))];
    const page = await historyPage(reading, { title: `History of ${name}`, subjects: "Of", events }, query, purpose);
    return { ...page, owner: { name, href: personHref(id) } };
  },
});

export const groupHistory = defineListing({
  input: z.object({ id: code }),
  needs: MAY_SEE_HISTORY,
  async run({ id }, query, reading, purpose) {
    const [name, events] = [holderName(reading.world, { group: id }), found(await groupEvents(reading, { group: id }), "group")];
    const page = await historyPage(reading, { title: `History of group ${name}`, subjects: "Group", events }, query, purpose);
    return { ...page, owner: { name, href: groupHref(id) } };
  },
});

export const employeeGroupHistory = defineListing({
  input: z.object({}),
  needs: MAY_SEE_HISTORY,
  run: async (_input, query, reading, purpose) =>
    historyPage(
      reading,
      { title: "Employee Group History", subjects: "Group", events: await groupEvents(reading, {}) },
      query,
      purpose,
    ),
});

export const administrationHistory = defineListing({
  input: z.object({}),
  needs: MAY_SEE_HISTORY,
  run: async (_input, query, reading, purpose) =>
    historyPage(
      reading,
      { title: "System Administration History", subjects: "Person", events: await administrationEvents(reading) },
      query,
      purpose,
    ),
});
