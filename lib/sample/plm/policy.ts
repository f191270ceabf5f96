import type { Bundle } from "@/lib/bundle/bundle";

const [ENGINEERS, RELEASE, QUALITY] = ["DESIGN", "RELEASE", "QUALITY"].map((group) => ({ group }));

const SEEING = ["show", "read"];
const FILES = ["checkout", "checkin", "lock"];
const CONNECTING = ["fromconnect", "toconnect", "fromdisconnect", "todisconnect"];
const MANAGING = ["changeowner", "changesov", "changevault", "disable", "enable", "schedule", "unlock", "grant", "revoke"];

const notSecret = { not: { field: "vault", in: ["Restricted"] } };

/** An entry for owners fits anyone who might own something, so the sample's customers would be offered Objects too. */
const owners = (...accesses: string[]): object => ({ who: "owner", accesses, when: { person: "employee", in: ["true"] } });

const draft = {
  id: "draft",
  label: "Draft",
  entries: [
    owners(
      ...[...SEEING, ...FILES, ...CONNECTING, "modify", "delete", "promote", "schedule", "grant", "revoke"],
      ...["changename", "changetype", "changepolicy", "changeowner", "changesov", "addinterface", "removeinterface"],
    ),
    { who: ENGINEERS, accesses: ["create"] },
    { who: ENGINEERS, accesses: [...SEEING, "checkout", "toconnect", "todisconnect"], when: notSecret },
    { who: RELEASE, accesses: ["show"], when: notSecret },
  ],
};

const review = {
  id: "review",
  label: "Review",
  entries: [
    owners(...SEEING, "checkout", "demote", "grant", "revoke"),
    { who: ENGINEERS, accesses: [...SEEING, "checkout", "toconnect", "todisconnect"], when: notSecret },
    { who: QUALITY, accesses: [...SEEING, "checkout", "approve", "reject"] },
    {
      who: RELEASE,
      accesses: [
        ...SEEING,
        ...MANAGING,
        "checkout",
        "modify",
        "approve",
        "reject",
        "ignore",
        "override",
        "promote",
        "demote",
        "freeze",
        "thaw",
      ],
    },
  ],
  signatures: [
    { id: "quality", label: "Quality", approve: [QUALITY], reject: [QUALITY], ignore: [RELEASE] },
    { id: "release", label: "Release", approve: [RELEASE], reject: [RELEASE], ignore: [] },
  ],
};

const released = {
  id: "released",
  label: "Released",
  entries: [
    { who: "public", accesses: SEEING, when: notSecret },
    owners(...SEEING, "checkout", "revise"),
    { who: ENGINEERS, accesses: ["checkout", "revise", "toconnect", "todisconnect"] },
    { who: RELEASE, accesses: [...SEEING, ...MANAGING, "checkout", "promote", "freeze", "thaw"] },
  ],
};

const obsolete = {
  id: "obsolete",
  label: "Obsolete",
  entries: [
    { who: ENGINEERS, accesses: ["show"] },
    { who: RELEASE, accesses: [...SEEING, "demote", "delete"] },
  ],
};

/** Parts are signed before release; drawings enforce locking; costs are for release managers and the controller. */
export const policy = {
  lifecycles: [
    { id: "part", label: "Part", states: [draft, review, released, obsolete] },
    { id: "drawing", label: "Drawing", enforceLocking: true, states: [draft, released] },
  ],
  masks: [{ person: "D0005", accesses: ["read", "checkout"] }],
  accessRules: [
    {
      on: "attribute",
      name: "cost",
      entries: [
        { who: RELEASE, accesses: ["read", "modify"] },
        { who: { person: "E0006" }, accesses: ["read"] },
      ],
    },
    {
      on: "relationship",
      name: "Bill of materials",
      entries: [
        { who: "owner", accesses: [...CONNECTING, "modify", "changetype"] },
        { who: RELEASE, accesses: ["freeze", "thaw"] },
      ],
    },
    { on: "program", name: "Export to ERP", entries: [{ who: RELEASE, accesses: ["execute"] }] },
    {
      on: "form",
      name: "Change request",
      entries: [
        { who: "public", accesses: ["viewForm"] },
        { who: ENGINEERS, accesses: ["modifyForm"] },
      ],
    },
  ],
} satisfies Bundle;
