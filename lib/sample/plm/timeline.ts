import { writeBundle } from "@/lib/bundle/write-bundle";
import { OBJECT } from "@/lib/engine/lifecycles/model";
import type { Actor } from "@/lib/model/actor";
import { HR_FEED, INGRID } from "../erp/actors";
import { applying, importing, writing, type Step, type Timeline } from "../step";
import { parts } from "./parts";
import { policy } from "./policy";

const person = (id: string, name: string) => ({ kind: "person", id, name }) satisfies Actor;

const NADIA = person("D0001", "Nadia Verhoeven");
const TOMAS = person("D0002", "Tomas Eriksen");
const KENJI = person("D0003", "Kenji Albers");
const PRIYA = person("D0004", "Priya Castellano");
const TRAINEE = person("D0005", "Wout Adelaar");

const PLM_FEED: Actor = { kind: "key", id: "plm-feed", name: "PLM feed", scopes: ["records"] };

const directory = {
  people: [NADIA, TOMAS, KENJI, PRIYA, TRAINEE].map(({ id, name }) => ({
    ...{ id, name, employee: true },
    email: `${name.toLowerCase().replace(" ", ".")}@example.com`,
  })),
  groups: [
    { id: "DESIGN", name: "Design engineers", members: [NADIA.id, KENJI.id, TRAINEE.id] },
    { id: "RELEASE", name: "Release managers", members: [TOMAS.id] },
    { id: "QUALITY", name: "Quality engineers", members: [PRIYA.id] },
  ],
};

const operating = (at: Date, actor: Actor, action: string, summary: string, id: string, fields: object): Step => ({
  ...{ at, actor, summary, action: `object.${action}` },
  write: (change) => writeBundle(change, { mode: "merge", records: [{ type: OBJECT, id, fields }] }, { decided: true }),
});

const granting = (at: Date, grantor: Actor, summary: string, record: string, grantee: string, accesses: string[]): Step =>
  writing(at, grantor, "object.grant", summary, {
    grants: [{ id: `${record} ${grantee}`, record, grantor: grantor.id, grantee: { person: grantee }, accesses }],
  });

/** The manufacturer's design office. The impeller waits for its last signature, and a grant on it has partly lapsed. */
export const plmTimeline: Timeline = (calendar) => [
  importing(calendar.at(-75, "09:05"), HR_FEED, "Imported the design office", directory),
  importing(calendar.at(-75, "09:20"), INGRID, "Imported the lifecycles of parts and drawings", policy),
  applying(calendar.at(-75, "09:40"), INGRID, "Applied the lifecycles of parts and drawings", policy),
  importing(calendar.at(-75, "11:00"), PLM_FEED, "Imported the parts and drawings of three products", { records: parts }),
  granting(calendar.at(-40, "10:20"), NADIA, "Granted Show, Read and Modify on Impeller A to Kenji Albers", "P-2002", KENJI.id, [
    "show",
    "read",
    "modify",
  ]),
  granting(calendar.at(-30, "14:10"), NADIA, "Granted Show and Read on Pump housing A to a buyer", "P-2001", "E0003", [
    "show",
    "read",
  ]),
  operating(calendar.at(-16, "16:05"), NADIA, "promote", "Promoted Impeller A from Draft to Review", "P-2002", {
    state: "review",
  }),
  operating(calendar.at(-8, "11:25"), PRIYA, "approve", "Approved the signature quality of Impeller A", "P-2002", {
    signed: ["quality"],
  }),
  operating(calendar.at(-8, "11:45"), PRIYA, "reject", "Rejected the signature quality of Drive shaft A", "P-2003", {
    rejected: ["quality"],
  }),
];
