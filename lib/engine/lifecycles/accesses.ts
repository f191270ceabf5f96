import type { RuleSubject } from "./model";

/** Where an access can be given: in a state, in a person's mask, or in an access rule. */
export type Place = "state" | "mask" | RuleSubject;

const ACCESS_GROUPS = [
  "Seeing",
  "Content",
  "Identity",
  "Progress",
  "Signatures",
  "Files and locks",
  "Relationships",
  "Ownership and grants",
  "Programs and forms",
] as const;

export interface AccessDescription {
  label: string;
  group: (typeof ACCESS_GROUPS)[number];
  explanation: string;
  places: readonly Place[];
}

const ON_OBJECTS: Place[] = ["state", "mask"];
const AND_RELATIONSHIPS: Place[] = [...ON_OBJECTS, "relationship"];

const access = (
  group: AccessDescription["group"],
  label: string,
  explanation: string,
  places = ON_OBJECTS,
): AccessDescription => ({
  label,
  group,
  explanation,
  places,
});

// prettier-ignore
const DESCRIPTIONS = {
  show: access("Seeing", "Show", "Know that the object exists, and see its type, name and revision.", ["state"]),
  read: access("Seeing", "Read", "See its attributes, state, owners and history.", [...ON_OBJECTS, "attribute"]),

  create: access("Content", "Create", "Make a new object or a clone. Counts only in the first state."),
  modify: access("Content", "Modify", "Change the values of attributes.", [...AND_RELATIONSHIPS, "attribute"]),
  revise: access("Content", "Revise", "Start the next revision, which begins in the first state."),
  delete: access("Content", "Delete", "Remove the object for good. Its history stays for audits."),
  addinterface: access("Content", "Add interface", "Attach an interface to the object."),
  removeinterface: access("Content", "Remove interface", "Take an interface off the object."),

  changename: access("Identity", "Change name", "Rename the object."),
  changetype: access("Identity", "Change type", "Make an object or a relationship one of another type.", AND_RELATIONSHIPS),
  changevault: access("Identity", "Change vault", "Move the object to another vault."),
  changepolicy: access("Identity", "Change lifecycle", "Put the object under another lifecycle, and so under other rules."),

  promote: access("Progress", "Promote", "Move the object to the next state, once its signatures are in."),
  demote: access("Progress", "Demote", "Move the object back one state."),
  disable: access("Progress", "Disable", "Hold the object in its state, so that nobody can move it."),
  enable: access("Progress", "Enable", "End that hold."),
  schedule: access("Progress", "Schedule", "Plan the dates on which the object should reach its states."),

  approve: access("Signatures", "Approve", "Give a signature that promotion waits for."),
  reject: access("Signatures", "Reject", "Refuse a signature, which blocks promotion until it is given."),
  ignore: access("Signatures", "Ignore", "Settle a signature in its signers' place, even a rejected one."),
  override: access("Signatures", "Override", "Waive all signatures of the present state."),

  checkout: access("Files and locks", "Check out", "Open or download the object's files."),
  checkin: access("Files and locks", "Check in", "Add or replace files, unless someone else holds the lock."),
  lock: access("Files and locks", "Lock", "Keep others from checking in or editing files."),
  unlock: access("Files and locks", "Unlock", "Break someone else's lock. One's own needs no access."),

  fromconnect: access("Relationships", "Connect from", "Start a relationship at this object.", AND_RELATIONSHIPS),
  toconnect: access("Relationships", "Connect to", "Point a relationship at this object.", AND_RELATIONSHIPS),
  fromdisconnect: access("Relationships", "Disconnect from", "Remove a relationship that starts at this object.", AND_RELATIONSHIPS),
  todisconnect: access("Relationships", "Disconnect to", "Remove a relationship that points at this object.", AND_RELATIONSHIPS),
  freeze: access("Relationships", "Freeze", "Fix a relationship against change and removal. Needed on both ends.", AND_RELATIONSHIPS),
  thaw: access("Relationships", "Thaw", "Release a frozen relationship. Needed on both ends.", AND_RELATIONSHIPS),

  changeowner: access("Ownership and grants", "Change owner", "Hand the object to another owner."),
  changesov: access("Ownership and grants", "Change secondary owners", "Choose its other owners, and the objects whose owners it inherits."),
  grant: access("Ownership and grants", "Grant", "Lend one's own accesses on the object to someone else."),
  revoke: access("Ownership and grants", "Revoke", "End any grant on the object, whoever gave it."),

  execute: access("Programs and forms", "Execute", "Run the program.", ["program"]),
  viewForm: access("Programs and forms", "View form", "Open the form.", ["form"]),
  modifyForm: access("Programs and forms", "Modify form", "Change the values in the form.", ["form"]),
};

export type Access = keyof typeof DESCRIPTIONS;

export const ACCESS_DESCRIPTIONS: Record<Access, AccessDescription> = DESCRIPTIONS;

/** In the order of their groups. */
export const ACCESSES = Object.keys(DESCRIPTIONS) as Access[];

export const isAccess = (name: string): name is Access => Object.hasOwn(DESCRIPTIONS, name);

export const accessLabel = (name: Access): string => DESCRIPTIONS[name].label;

/** What an editor offers in a place. A bundle may list any access anywhere. */
export const accessesFor = (place: Place): Access[] => ACCESSES.filter((name) => DESCRIPTIONS[name].places.includes(place));

/** Some accesses under their groups, without the groups that stay empty. */
export const inGroups = (accesses: readonly Access[]): { group: string; accesses: Access[] }[] =>
  ACCESS_GROUPS.map((group) => ({
    group,
    accesses: ACCESSES.filter((name) => accesses.includes(name) && DESCRIPTIONS[name].group === group),
  })).filter((each) => each.accesses.length > 0);
