import { readFile } from "node:fs/promises";
import { expect, inject, test } from "vitest";
import { Refusal } from "@/lib/refusal";
import { refusalOf } from "@/lib/testing/test-ambit";
import { describeOutcome } from "./describe-outcome";
import { readSuite } from "./read-suite";
import { runSuites } from "./run-suites";

const FILES = {
  "ci/notes.yaml": `ambit: 1
people: [{id: ana}, {id: ben b, from: 2020-01-01}]
types: [{id: note, fields: {owner: {}}}]
records: [{type: note, id: N1, fields: {owner: ana}}, {type: note, id: N2, fields: {owner: ben b}}]
privilegeTables: [{id: notes, type: note, rows: [{actions: [read], when: {field: owner, in: {person: id}}}]}]`,
  "ci/broken.yaml": "ambit: 1\npeople:\n  - id: ana\n    roles: [pilot]\n",
};

const suiteOf = (text) =>
  readSuite("ci/test.yaml", async (name) => {
    const found = { ...FILES, "ci/test.yaml": text }[name];
    if (found === undefined) throw new Refusal("invalid", `Cannot read ${name}.`);
    return Buffer.from(found);
  });

async function run(...suites) {
  const reports = [];
  for await (const outcomes of runSuites(inject("postgresUrl"), await Promise.all(suites)))
    reports.push(outcomes.flatMap(describeOutcome).join("\n"));
  return reports;
}

test("a failure has its line, both answers and the reasons; each file has an installation of its own", async () => {
  const failing = `bundle: [notes.yaml, {people: [{id: cem}]}]
at: 2021-01-01
tests:
  - {check: ana read note N1, expect: allowed}
  - {who: read note N2, expect: [ben b]}
  - {list: [ben b, read, note], at: 2019-12-31, expect: []}
  - {check: cem read note NEW, fields: {owner: cem}, expect: allowed}
  - {check: ana delete note N1, expect: denied, allowUnknown: true}
  - name: Ana reads Ben's
    check: ana read note N2
    expect: allowed
  - {list: ana read note, expect: [N2]}
  - {check: anna read note N1, expect: denied}`;
  const apart = "bundle: {people: [{id: eve}]}\ntests: [{who: change-password user cem, expect: [], allowUnknown: true}]";
  expect(await run(suiteOf(failing), suiteOf(apart), readSuite("examples/tickets/policy.test.yaml", readFile))).toEqual([
    `FAIL ci/test.yaml:9: Ana reads Ben's
  check ana read note N2 at 2021-01-01
  Expected: allowed
  Got:      denied
    Nothing allows it.
    Not matched: ROW
      owner: ben b

FAIL ci/test.yaml:12: list ana read note at 2021-01-01
  Expected: N2
  Got:      N1
  N2 is missing:
    Nothing allows it.
    Not matched: ROW
      owner: ben b
  N1 is not expected:
    Allowed by: ROW
      owner: ana

FAIL ci/test.yaml:13: check anna read note N1 at 2021-01-01
  At that time there was no person "anna".
  If that is meant, add allowUnknown: true.
`.replaceAll("ROW", "Privilege table notes, row 1, for everyone"),
    "",
    "",
  ]);
});

test.each([
  ["tests:\n  - {check: ana read, expect: denied}", "ci/test.yaml:3: tests[0].check: Write it as: PERSON ACTION TYPE ID."],
  ["tests:\n  - list: ana read note\n    expect: denied", "ci/test.yaml:4: tests[0].expect: Expected a list of ids."],
  ["tests:\n  - {check: a b c d, expect: yes}", 'ci/test.yaml:3: tests[0].expect: Expected allowed or denied, not "yes".'],
  ["tests:\n  - {expect: denied}", 'ci/test.yaml:3: tests[0]: A test has exactly one of "check", "list" or "who".'],
  ["tests: []", "ci/test.yaml:2: tests: Give at least one."],
])("a file with %j is refused", async (tests, problem) => {
  expect((await refusalOf(suiteOf(`bundle: notes.yaml\n${tests}`))).problems).toEqual([problem]);
});

test("a bundle that is missing or cannot be imported is refused with its own file and line", async () => {
  const using = (name) => suiteOf(`bundle: ${name}\ntests: [{who: a b c, expect: []}]`);
  expect((await refusalOf(using("gone.yaml"))).problems).toEqual(["ci/test.yaml:1: Cannot read ci/gone.yaml."]);
  expect((await refusalOf(run(using("broken.yaml")))).problems).toEqual([
    'ci/broken.yaml:4: people[0].roles: There is no role "pilot".',
  ]);
});
