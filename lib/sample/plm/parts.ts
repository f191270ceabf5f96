import { OBJECT, RELATIONSHIP } from "@/lib/engine/lifecycles/model";

type Part = [number: number, name: string, state: string, owner: string, cost: string, more?: object];

const PRODUCTS: { project: string; assembly: Part; parts: Part[] }[] = [
  {
    project: "Ball valve DN50",
    assembly: [1000, "Ball valve DN50", "released", "D0001", "86.40"],
    parts: [
      [1001, "Valve body", "released", "D0001", "31.20", { description: "Investment casting in 1.4408." }],
      [1002, "Ball", "released", "D0003", "14.75"],
      [1003, "Stem", "released", "D0003", "6.10"],
      [1004, "Seat ring", "released", "D0001", "2.35", { description: "PTFE with 25% glass." }],
      [1005, "Hand lever", "obsolete", "D0003", "4.80"],
    ],
  },
  {
    project: "Bilge pump 120",
    assembly: [2000, "Bilge pump 120", "draft", "D0001", "402.00"],
    parts: [
      [
        2001,
        "Pump housing",
        "draft",
        "D0001",
        "118.00",
        { description: "Bronze, with a flanged outlet.", interfaces: ["Casting"] },
      ],
      [2002, "Impeller", "draft", "D0001", "47.50", { description: "Five vanes, balanced to G6.3." }],
      [2003, "Drive shaft", "review", "D0003", "22.90"],
      [2004, "Shaft seal", "draft", "D0003", "9.60", { lockedBy: "D0003" }],
      [2005, "Motor bracket", "draft", "D0003", "12.15", { inheritsFrom: ["P-2000"] }],
      [2006, "Strainer", "released", "D0001", "7.45"],
    ],
  },
  {
    project: "Cryogenic valve",
    assembly: [3000, "Cryogenic valve prototype", "draft", "D0003", "1240.00", { vault: "Restricted" }],
    parts: [[3001, "Extended bonnet", "draft", "D0003", "310.00", { vault: "Restricted" }]],
  },
];

const object = (id: string, name: string, fields: object): object => ({
  ...{ type: OBJECT, id, name },
  fields: { revision: "A", vault: "Engineering", ...fields },
});

const relationship = (kind: string, from: string, to: string, frozen = false): object => ({
  ...{ type: RELATIONSHIP, id: `${from} ${to}` },
  fields: { kind, from, to, frozen: frozen || null },
});

/** Three products, each an assembly with its parts and its drawing. */
export const parts = PRODUCTS.flatMap(({ project, assembly, parts: below }) => {
  const partOf = ([number, name, state, owner, cost, more]: Part, kind: string): object =>
    object(`P-${number}`, name, { kind, lifecycle: "part", state, owner, cost, project, ...more });
  const [number, name, state, owner, , more] = assembly;
  return [
    partOf(assembly, "Assembly"),
    ...below.map((part) => partOf(part, "Part")),
    object(`D-${number}`, `${name} drawing`, { kind: "Drawing", lifecycle: "drawing", state, owner, project, ...more }),
    relationship("Specification", `P-${number}`, `D-${number}`),
    ...below.map(([child]) => relationship("Bill of materials", `P-${number}`, `P-${child}`, state === "released")),
  ];
});
