const engineers = { group: "engineers" };

const part = (id: string, name: string, fields: object = {}): object => ({
  ...{ type: "plm.object", id, name },
  fields: { kind: "Part", revision: "A", lifecycle: "part", state: "draft", owner: "ana", ...fields },
});

/** Ana and Eli design, Max releases and alone reads costs, and Gus sees only what is released or granted to him. */
export const designOffice = {
  people: ["Ana Designer", "Eli Engineer", "Max Manager", "Gus Guest"].map((name) => {
    const id = name.slice(0, 3).toLowerCase();
    return { id, name, email: `${id}@example.com`, employee: true };
  }),
  groups: [{ id: "engineers", name: "Engineers", members: ["ana", "eli"] }],
  lifecycles: [
    {
      id: "part",
      states: [
        {
          id: "draft",
          entries: [
            { who: "owner", accesses: "all" },
            {
              who: engineers,
              accesses: ["show", "read", "checkin", "checkout", "lock", "promote"],
              when: { field: "vault", in: [""] },
            },
            { who: { person: "max" }, accesses: ["show"] },
          ],
        },
        {
          id: "review",
          entries: [
            { who: engineers, accesses: ["show", "read", "promote"] },
            { who: { person: "max" }, accesses: "all" },
          ],
          signatures: [{ id: "release", approve: [{ person: "max" }], reject: [{ person: "max" }], ignore: [{ person: "max" }] }],
        },
        {
          id: "released",
          entries: [
            { who: "public", accesses: ["show", "read"] },
            { who: engineers, accesses: ["revise"] },
          ],
        },
      ],
    },
    { id: "drawing", enforceLocking: true, states: [{ id: "open", entries: [{ who: engineers, accesses: "all" }] }] },
  ],
  accessRules: [{ on: "attribute", name: "cost", entries: [{ who: { person: "max" }, accesses: ["read", "modify"] }] }],
  records: [
    part("bracket", "Bracket", { cost: "111", project: "Zephyr", description: "Bent steel" }),
    part("bolt", "Bolt", { state: "released", cost: "999", project: "Mistral" }),
    part("axle", "Axle", { state: "released", cost: "555", project: "Aurora" }),
    part("secret", "Prototype", { vault: "Restricted", owner: "eli", cost: "777" }),
  ],
};
