import { nameOf, valuesOf } from "@/lib/engine/entity";
import { fieldLabel } from "@/lib/engine/labels";
import { stageOf } from "@/lib/engine/lifecycles/fields";
import { OBJECT } from "@/lib/engine/lifecycles/model";
import { labelOf } from "@/lib/engine/lifecycles/words";
import { may } from "@/lib/guard/authorize";
import { query, type Reading, type ResultOf } from "@/lib/guard/use-case";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { summaryOf } from "@/lib/records/stored-type";
import { attributeForm, attributesOfSeen } from "./attribute-form";
import { describeFields } from "./describe-fields";
import { objectOption, shownAmong } from "./find-shown";
import { objectHref } from "./links";
import { grantableOn, grantsOf } from "./list-grants";
import { relationshipsOf } from "./list-relationships";
import { signaturesOf } from "./list-signatures";
import { attributesOf, needsOnType, oneObject } from "./object-type";
import { ownActions } from "./own-accesses";
import { plannedDateOf } from "./planned-dates";
import { findObject, firstOf, titleOfObject, type SeenObject } from "./read-objects";
import { revisionsOf } from "./revise-object";

function progressOf({ world }: Reading, seen: SeenObject) {
  const stage = stageOf(world, seen);
  const states = stage?.lifecycle.states.map((state) => ({
    id: state.id,
    label: labelOf(state),
    date: plannedDateOf(seen, state.id),
    signatures: state.signatures.map(labelOf),
  }));
  return stage && { lifecycle: labelOf(stage.lifecycle), current: stage.state.id, states: states! };
}

/** All of it is made from the object as the actor may read it. With `show` alone that is its type, name and revision. */
export const showObject = query({
  input: oneObject,
  needs: needsOnType("show"),
  async run(input, reading) {
    const { world, actor } = reading;
    const { type, stored, seen } = await findObject(reading, input);
    const actions = await ownActions(reading, seen);
    const can = (action: string): boolean => actions.some((each) => each.action === action && each.allowed);
    const describe = await describeFields(reading, type, [seen]);
    const itemsFor = (...fields: string[]) =>
      fields
        .filter((field) => seen.readable.has(field))
        .map((field) => ({ label: fieldLabel(type, field), value: describe(seen, field) }));

    const revisions = (seen.readable.has("series") ? await revisionsOf(reading, stored) : [])
      .filter(({ id }) => id !== seen.id)
      .map((other) => ({ text: firstOf(other, "revision") ?? nameOf(other), href: objectHref(other) }))
      .sort((a, b) => a.text.length - b.text.length || compareNaturally(a.text, b.text));
    const people = (field: string): Option[] =>
      valuesOf(seen, field).map((value, index) => ({ value, label: describe(seen, field)[index]!.text }));
    const hasCode = describe(seen, "code").length > 0;
    return {
      type: summaryOf(type),
      target: { type: type.id, id: seen.id, startedFrom: reading.revision },
      title: titleOfObject(seen),
      state: describe(seen, "state")[0],
      progress: progressOf(reading, seen),
      details: [
        ...itemsFor("name", "kind", "revision", ...(hasCode ? ["code"] : []), ...attributesOf(type), "vault", "interfaces"),
        ...(revisions.length ? [{ label: "Other revisions", value: revisions }] : []),
      ],
      owners: itemsFor("owner", "secondaryOwners", "inheritsFrom", "lockedBy"),
      lock: people("lockedBy").map(({ value, label }) => ({ holder: label, isOwn: value === actor.id }))[0],
      /** What the dialogs start with. A field that the actor may not read is absent. */
      values: Object.fromEntries(
        ["name", "kind", "vault", "lifecycle", "interfaces", "schedule", "disabled", "overridden"].flatMap((field) =>
          seen.readable.has(field) ? [[field, valuesOf(seen, field)]] : [],
        ),
      ) as Partial<Record<string, readonly string[]>>,
      known: {
        owner: people("owner"),
        secondaryOwners: people("secondaryOwners"),
        inheritsFrom: [...(await shownAmong(reading, type.id, valuesOf(seen, "inheritsFrom"))).values()].map(objectOption),
      },
      lifecycles: can("changepolicy")
        ? [...world.lifecycles.values()].map((each) => ({ value: each.id, label: labelOf(each) }))
        : [],
      attributes: can("modify") ? await attributeForm(reading, type, attributesOfSeen(world, type, seen), seen, true) : undefined,
      signatures: await signaturesOf(reading, seen),
      relationships: can("read") && type.id === OBJECT ? await relationshipsOf(reading, seen) : undefined,
      grants: can("read") || can("revoke") ? await grantsOf(reading, seen) : undefined,
      grantable: await grantableOn(reading, seen),
      actions,
      allowed: actions.filter(({ allowed }) => allowed).map(({ action }) => action),
      mayClone: can("read") && (await may(reading, ["create", type.id])),
    };
  },
});

export type ObjectView = ResultOf<typeof showObject>;
