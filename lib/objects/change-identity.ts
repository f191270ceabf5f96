import { z } from "zod";
import { valuesOf } from "@/lib/engine/entity";
import { code, optional } from "@/lib/model/values";
import { operation, seenObject } from "./operation";

/** A name as someone types it, without the spaces around it. */
const trimmed = (value: unknown): unknown => (typeof value === "string" ? value.trim() : value);
export const typedName = z.preprocess(trimmed, code);
export const typedNameOrNone = z.preprocess(trimmed, optional(code)).optional();

export const renameObject = operation("changename", {
  input: seenObject.extend({ name: typedName }),
  watches: ["name"],
  change: ({ name }, { title }) => ({ fields: { name: [name] }, summary: `Renamed ${title} to ${name}` }),
});

export const changeKind = operation("changetype", {
  input: seenObject.extend({ kind: typedName }),
  watches: ["kind"],
  change: ({ kind }, { title }) => ({ fields: { kind: [kind] }, summary: `Changed the type of ${title} to ${kind}` }),
});

export const changeVault = operation("changevault", {
  input: seenObject.extend({ vault: typedName }),
  watches: ["vault"],
  change: ({ vault }, { title }) => ({ fields: { vault: [vault] }, summary: `Moved ${title} to the vault ${vault}` }),
});

export const addInterface = operation("addinterface", {
  input: seenObject.extend({ interfaces: typedName }),
  change: ({ interfaces: name }, { title, stored }) => ({
    fields: { interfaces: [...valuesOf(stored, "interfaces"), name] },
    summary: `Added to ${title} the interface ${name}`,
  }),
});

export const removeInterface = operation("removeinterface", {
  input: seenObject.extend({ interfaces: code }),
  change: ({ interfaces: name }, { title, stored }) => ({
    fields: { interfaces: valuesOf(stored, "interfaces").filter((each) => each !== name) },
    summary: `Removed from ${title} the interface ${name}`,
  }),
});
