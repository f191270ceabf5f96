import { valuesOf } from "@/lib/engine/entity";
import { personName } from "@/lib/engine/labels";
import { code, setOf } from "@/lib/model/values";
import { refuseProblems } from "@/lib/refusal";
import { shownAmong } from "./find-shown";
import { operation, seenObject } from "./operation";
import { unknownAmong } from "./unknown-among";

export const changeOwner = operation("changeowner", {
  input: seenObject.extend({ owner: code }),
  watches: ["owner"],
  async change({ owner }, { title, reading }) {
    refuseProblems(await unknownAmong(reading, { refers: "user" }, [owner], ["owner"]));
    return { fields: { owner: [owner] }, summary: `Handed ${title} to ${personName(reading.world, owner)}` };
  },
});

/** The form holds only what the actor can see of the two lists. The rest stays. */
export const changeSecondaryOwners = operation("changesov", {
  input: seenObject.extend({ secondaryOwners: setOf(code), inheritsFrom: setOf(code) }),
  watches: ["secondaryOwners", "inheritsFrom"],
  async change({ secondaryOwners, inheritsFrom }, { title, reading, stored, seen }) {
    const people = valuesOf(seen, "secondaryOwners");
    const objects = [...(await shownAmong(reading, stored.type, valuesOf(seen, "inheritsFrom"))).keys()];
    const without = (values: readonly string[], others: readonly string[]): string[] =>
      values.filter((value) => !others.includes(value));
    refuseProblems([
      ...(await unknownAmong(reading, { refers: "user" }, without(secondaryOwners, people), ["secondaryOwners"])),
      ...(await unknownAmong(reading, { refers: stored.type }, inheritsFrom, ["inheritsFrom"])),
      ...(inheritsFrom.includes(stored.id) ? [{ path: ["inheritsFrom"], message: "An object cannot inherit from itself." }] : []),
    ]);
    return {
      fields: {
        secondaryOwners: [...without(valuesOf(stored, "secondaryOwners"), people), ...secondaryOwners],
        inheritsFrom: [...without(valuesOf(stored, "inheritsFrom"), objects), ...inheritsFrom],
      },
      summary: `Changed the secondary owners of ${title}`,
    };
  },
});
