import { z } from "zod";
import { countInWords } from "@/lib/engine/labels";
import { SIGNING_ACTIONS, type Lifecycle } from "@/lib/engine/lifecycles/model";
import { labelOf } from "@/lib/engine/lifecycles/words";
import { query } from "@/lib/guard/use-case";
import type { Row } from "@/lib/listing/listing";
import { entryParameters, findEntry } from "@/lib/policy/show-entry";
import { snapshotAt } from "@/lib/store/snapshot";
import { countObjects } from "./count-objects";
import { columnsOf, entryChoices } from "./entry-columns";
import { lifecycleHref } from "./links";
import { whoOption } from "./search-who";

const state = z.string().optional().catch(undefined);

export const showLifecycle = query({
  input: entryParameters.extend({ state }),
  needs: ["read", "console.policy"],
  async run(asked, reading) {
    const { entry, world, at, standing } = await findEntry(reading, "lifecycles", asked.id, asked.at);
    const { id, states, enforceLocking } = entry;
    const count = await countObjects(await snapshotAt(reading, at));
    const shown = states.find((each) => each.id === asked.state) ?? states[0]!;
    return {
      ...{ id, label: labelOf(entry), enforceLocking, standing },
      states: states.map((each) => ({
        id: each.id,
        label: labelOf(each),
        note: countInWords(count(id, each.id), "object"),
        signatures: each.signatures.map(labelOf),
        href: lifecycleHref(id, { state: each.id, at }),
      })),
      shown: {
        id: shown.id,
        label: labelOf(shown),
        columns: columnsOf(world, shown.entries),
        signatures: shown.signatures.map((signature): Row => {
          const lists = SIGNING_ACTIONS.map((action) => [
            action,
            signature[action].map((who) => whoOption(world, who).label).join(", ") || "Nobody",
          ]);
          return { id: signature.id, cells: { name: labelOf(signature), ...Object.fromEntries(lists) } };
        }),
      },
    };
  },
});

/** Where a new lifecycle begins: owners work on drafts, and every employee reads what is released. */
const STARTING_POINT: Lifecycle = {
  id: "",
  enforceLocking: false,
  states: [
    {
      id: "",
      label: "Draft",
      signatures: [],
      entries: [{ who: "owner", accesses: ["show", "read", "create", "modify", "promote"] }],
    },
    { id: "", label: "Released", signatures: [], entries: [{ who: "public", accesses: ["show", "read"] }] },
  ],
};

/** Without an id, for a new one. */
export const showLifecycleForm = query({
  input: z.object({ id: z.string().optional(), state }),
  needs: ["update", "console.policy"],
  async run({ id, state: asked }, reading) {
    const lifecycle = id === undefined ? STARTING_POINT : (await findEntry(reading, "lifecycles", id)).entry;
    const { states } = lifecycle;
    const count = await countObjects(reading);
    const signers = states
      .flatMap(({ signatures }) => signatures)
      .flatMap((each) => SIGNING_ACTIONS.flatMap((action) => each[action]));
    return {
      values: { ...lifecycle, startedFrom: id === undefined ? undefined : reading.revision },
      first: Math.max(
        0,
        states.findIndex((each) => each.id === asked),
      ),
      counts: new Map(states.map((each) => [each.id, count(lifecycle.id, each.id)])),
      choices: await entryChoices(
        reading,
        states.flatMap(({ entries }) => entries),
        signers,
      ),
    };
  },
});
