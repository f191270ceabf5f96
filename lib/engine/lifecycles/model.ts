import type { Expression, RecordType, World } from "../model";
import type { Access } from "./accesses";

/** Exactly one of the three is set. */
export interface Party {
  person?: string;
  group?: string;
  role?: string;
}

/** `public` is every employee. */
export type Who = "public" | "owner" | Party;

export interface AccessEntry {
  who: Who;
  accesses: Access[] | "all";
  when?: Expression;
  /** It takes the accesses away, and wins over every entry and grant. */
  revoke?: boolean;
}

export const SIGNING_ACTIONS = ["approve", "reject", "ignore"] as const;
export type SigningAction = (typeof SIGNING_ACTIONS)[number];

export interface Signature extends Record<SigningAction, Who[]> {
  id: string;
  label?: string;
}

export interface LifecycleState {
  id: string;
  label?: string;
  entries: AccessEntry[];
  signatures: Signature[];
}

export interface Lifecycle {
  id: string;
  label?: string;
  /** A lock is taken only by editing a file. */
  enforceLocking: boolean;
  states: LifecycleState[];
}

/** The most that entries can give one person. */
export interface Mask {
  person: string;
  accesses: Access[];
}

export const RULE_SUBJECTS = ["attribute", "relationship", "program", "form"] as const;
export type RuleSubject = (typeof RULE_SUBJECTS)[number];

export interface AccessRule {
  on: RuleSubject;
  name: string;
  entries: AccessEntry[];
}

export interface Grant {
  id: string;
  type: string;
  record: string;
  grantor: string;
  grantee: Party;
  accesses: Access[];
}

export const OBJECT = "plm.object";
export const RELATIONSHIP = "plm.relationship";
export const PROGRAM = "plm.program";
export const FORM = "plm.form";

/** Whether the records of a type go through the states of a lifecycle. */
export const isObjectType = (type: RecordType | undefined): boolean =>
  type?.governedBy === "lifecycle" && type.stored && type.id !== RELATIONSHIP;

export const objectTypesOf = (world: World): RecordType[] => [...world.types.values()].filter(isObjectType);

/** The keys of `world.masks` and `world.accessRules`. */
export const maskKey = (person: string): string => `person:${person}`;
export const ruleKey = (on: string, name: string): string => `${on}:${name}`;
