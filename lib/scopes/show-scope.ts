import { z } from "zod";
import { occasionOf, zoned } from "@/lib/audit/occasion";
import { conditionChoices } from "@/lib/conditions/condition-choices";
import { query } from "@/lib/guard/use-case";
import type { Row } from "@/lib/listing/listing";
import { isSame } from "@/lib/model/same";
import { askedAt } from "@/lib/model/time";
import { optional } from "@/lib/model/values";
import { SHIPPED } from "@/lib/presets/shipped";
import { typeOptions } from "@/lib/privileges/editing-choices";
import { pendingStateOf } from "@/lib/privileges/privileges-report";
import { standpointOf } from "@/lib/privileges/standpoint";
import { Refusal } from "@/lib/refusal";
import { editedWorld } from "@/lib/store/state";
import { standingOf } from "./scope-standing";
import { usesOfScope } from "./scope-uses";
import { meaningOf, typeOfScope, usesInWords } from "./scope-words";

const noSuchScope = (id: string): Refusal => new Refusal("not-found", `There is no scope "${id}".`);

export const showScope = query({
  input: z.object({ id: z.string(), at: askedAt }),
  needs: ["read", "console.policy"],
  async run({ id, at: asked }, reading) {
    const occasion = await occasionOf(reading, asked);
    const standpoint = await standpointOf(occasion);
    const { applied, edited, at, mayChange } = standpoint;
    const [is, becomes] = [applied.scopes.get(id), edited.scopes.get(id)];
    if (!is && !becomes) throw noSuchScope(id);
    const ships = at === undefined ? SHIPPED.scopes.get(id) : undefined;
    const uses = usesOfScope(edited, id, at);
    return {
      id,
      label: (is ?? becomes)!.label ?? id,
      badges: at === undefined ? standingOf(standpoint, id) : [],
      asOf: at && zoned(reading, occasion.then.instant),
      meaning: is && meaningOf(applied, is),
      pendingAs: becomes && !isSame(is, becomes) ? { text: meaningOf(edited, becomes), note: becomes.label } : undefined,
      shippedAs: ships && !isSame(is, ships) ? { text: meaningOf(applied, ships), note: ships.label } : undefined,
      uses: uses.map(({ href, name, kind, places }, index): Row => ({ id: String(index), href, cells: { name, kind, places } })),
      pending: isSame(is, becomes) ? undefined : await pendingStateOf(reading),
      revision: reading.revision,
      mayEdit: mayChange && becomes !== undefined,
      mayRestore: mayChange && ships !== undefined && !isSame(becomes, ships),
      mayDelete: mayChange && becomes !== undefined && !ships && uses.length === 0,
    };
  },
});

/** Without an id, for a new scope. */
export const openScopeForm = query({
  input: z.object({ id: optional(z.string()), type: optional(z.string()) }),
  needs: ["update", "console.policy"],
  async run({ id, type }, reading) {
    const world = editedWorld(reading.state);
    const scope = id === undefined ? undefined : world.scopes.get(id);
    if (id !== undefined && !scope) throw noSuchScope(id);
    const types = typeOptions(world, (governedBy) => governedBy !== "permissions");
    const ids = types.map(({ value }) => value);
    return {
      scope,
      type: scope ? typeOfScope(world, scope) : (ids.find((each) => each === type) ?? ""),
      types,
      choices: await conditionChoices(reading, ids, scope ? [scope.when] : []),
      usedBy: scope ? usesInWords(usesOfScope(world, scope.id)) : "",
      revision: reading.revision,
    };
  },
});
