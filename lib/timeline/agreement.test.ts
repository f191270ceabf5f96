import { expect, test } from "vitest";
import { seeds } from "@/lib/engine/testing/random/dice";
import { DAYS, RECORD_TYPES } from "@/lib/engine/testing/random/facts";
import { endOfDay } from "@/lib/engine/testing/reference/ledger";
import { namesOf } from "@/lib/impact/abilities";
import { abilityKey } from "@/lib/impact/abilities";
import { checkEach } from "@/lib/questions/answer";
import { writeHistory } from "@/lib/questions/testing/live-history";
import { findRecordsDuring } from "@/lib/store/find-changes";
import { snapshotAt, snapshotNow } from "@/lib/store/snapshot";
import { createTestDatabase } from "@/lib/store/testing/database";
import { abilitiesAmong, onRecords, worldsOf } from "./abilities";
import { followPeople } from "./follow-people";
import { followRecord } from "./follow-record";
import { intervalsOf } from "./intervals";
import { pastOf } from "./replay";
import { spanOf } from "./span";

// For other seeds: AMBIT_SEEDS=100-200 npx vitest run lib/timeline/agreement.test.ts
const seen = { byItself: 0, byRevision: 0, byRecord: 0, ofExistence: 0, permissions: 0, privileges: 0, lifecycle: 0 };

const TYPES = [...RECORD_TYPES, "user", "group", "plm.object", "plm.relationship", "plm.program"];

/** A random history, a span of it that runs on into a forecast, and the store at each instant at which an answer can change. */
async function randomSpan(seed) {
  const { dice, ledger, other, instants } = await writeHistory(await createTestDatabase(), seed);
  const reading = { ...(await snapshotNow(other.store)), actor: other.actor };
  const from = dice.pick([DAYS[0], DAYS[1], new Date(instants[2]).toISOString()]);
  const past = await pastOf(await spanOf(reading, { from, to: "2026-04-02" }));
  const zones = new Set(instants.map((time) => ledger.sceneAt(new Date(time).toISOString()).settings.timeZone));
  zones.add(ledger.sceneAt(`${DAYS[0]}T00:00:00Z`).settings.timeZone);
  const midnights = [...zones].flatMap((zone) => DAYS.map((day) => endOfDay(zone, day) + 1));
  const times = [...new Set([past.first.getTime(), Date.parse(DAYS[0]), ...instants, ...midnights, past.end.instant.getTime()])];
  const snapshots = [];
  for (const time of times.filter((each) => each >= past.first.getTime()).sort((a, b) => a - b)) {
    snapshots.push(await snapshotAt(reading, new Date(time).toISOString()));
  }
  const worlds = worldsOf(past);
  const subjects = [];
  for (const id of new Set(TYPES)) {
    const type = past.end.world.types.get(id);
    const ids = type.stored ? (await findRecordsDuring(past, id, {})).map((record) => record.id) : namesOf(worlds, type);
    subjects.push({ type, ids, abilities: onRecords(type, abilitiesAmong(worlds, id)) });
  }
  const people = (await findRecordsDuring(past, "user", {})).map(({ id }) => id);
  return { dice, past, snapshots, subjects, people };
}

function note(past, events) {
  for (const { revision, causes, ofExistence, type } of events) {
    expect(causes.length).toBeGreaterThan(0);
    expect(JSON.stringify(causes)).not.toMatch(/undefined|\[object/);
    seen[ofExistence ? "ofExistence" : revision ? "byRevision" : "byItself"]++;
    seen[past.end.world.types.get(type).governedBy]++;
    if (causes.some(({ text }) => text.includes(" changed on "))) seen.byRecord++;
  }
}

const keyOf = ({ person, type, id, ...ability }) => JSON.stringify([person, type, id, abilityKey(ability)]);

async function allowedAt(snapshot, questions) {
  const allowed = await checkEach(snapshot, questions);
  return questions
    .filter((_, index) => allowed[index])
    .map(keyOf)
    .sort();
}

async function periodsEqualAsking({ dice, past, snapshots, subjects, people }) {
  const always = subjects.filter(({ type }) => ["plm.object", "folder", "erp.requisition-line"].includes(type.id));
  const [questions, intervals] = [[], []];
  for (const { type, ids, abilities: all } of [...always, ...dice.some(subjects, 6, 6)]) {
    for (const id of dice.some(ids, 2, 2)) {
      const abilities = dice.some(all, 3, 3);
      const story = await followRecord(past, { type: type.id, id, abilities });
      note(past, story.events);
      for (const ability of abilities) {
        questions.push(...people.map((person) => ({ ...ability, person, type: type.id, id })));
        for (const each of intervalsOf(past, story, ability))
          intervals.push({ ...each, key: keyOf({ ...ability, person: each.person.id, type: type.id, id }) });
      }
    }
  }
  for (const snapshot of snapshots) {
    const { instant } = snapshot;
    const open = intervals.filter(({ from, until, ended }) => from <= instant && (ended ? instant < until : instant <= until));
    expect(open.map(({ key }) => key).sort(), instant.toISOString()).toEqual(await allowedAt(snapshot, questions));
  }
}

async function changesAddUp({ dice, past, snapshots, subjects, people }) {
  const [events, questions] = [[], []];
  for (const person of dice.some(people, 2, 2)) {
    events.push(...(await followPeople(past, { person })), ...(await followPeople(past, { person, ofExistence: true })));
    for (const { type, ids, abilities } of subjects)
      questions.push(...ids.flatMap((id) => abilities.map((ability) => ({ ...ability, person, type: type.id, id }))));
  }
  note(past, events);
  const asked = new Set(questions.map(keyOf));
  const held = new Set(await allowedAt(past.start, questions));
  const waiting = events.sort((a, b) => a.instant - b.instant || (a.revision ?? 0) - (b.revision ?? 0));
  for (const snapshot of [...dice.some(snapshots.slice(0, -1), 5, 5).sort((a, b) => a.instant - b.instant), past.end]) {
    while (waiting[0]?.instant <= snapshot.instant) {
      const { person, type, ids, abilities, direction } = waiting.shift();
      for (const key of ids.flatMap((id) => abilities.map((ability) => keyOf({ ...ability, person: person.id, type, id })))) {
        if (!asked.has(key)) continue;
        if (held.has(key) !== (direction === "loses")) expect.fail(`${direction} ${key} twice`);
        held[direction === "gains" ? "add" : "delete"](key);
      }
    }
    expect([...held].sort(), snapshot.instant.toISOString()).toEqual(await allowedAt(snapshot, questions));
  }
}

test.each(seeds(1))("periods equal asking at every revision and midnight, and changes add up: seed %i", async (seed) => {
  const span = await randomSpan(seed);
  await periodsEqualAsking(span);
  await changesAddUp(span);
});

test("the histories held each kind of change, often", () => {
  expect(Object.entries(seen).filter(([, count]) => count < 5)).toEqual([]);
});
