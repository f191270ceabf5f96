import type { Bundle, Written } from "@/lib/bundle/bundle";
import { FIRST_DAY, type Calendar } from "../../calendar";
import { importing, writing, type Step } from "../../step";
import { HR_FEED, INGRID } from "../actors";
import { DEPARTMENTS, MERGER } from "../company";
import { GROUPS, JOBS } from "./jobs";
import { postOn, worksOn, type Member, type Post } from "./member";

const PLAIN_LETTERS: Record<string, string> = { ł: "l", ß: "ss", ı: "i" };

function emailOf({ name, external }: Member): string {
  const plain = name
    .toLowerCase()
    .normalize("NFD")
    .replace(/[^a-z -]/g, (letter) => PLAIN_LETTERS[letter] ?? "");
  return `${plain.replace(" ", ".").replaceAll(" ", "")}@${external ? "partner." : ""}example.com`;
}

function personOn(calendar: Calendar, member: Member, day: number): Written {
  const { id, name, external, joins, leaves = Infinity } = member;
  const { job, department } = postOn(member, day);
  const number = Number(id.slice(1));
  return {
    id,
    name,
    email: emailOf(member),
    employee: !external,
    department,
    roles: JOBS[job].roles,
    from: calendar.workday(joins ?? FIRST_DAY - 60 - ((number * 1_597) % 5_000)),
    to: leaves <= day ? calendar.workday(leaves) : undefined,
    fields: { jobTitle: job, contract: external ? "External" : number % 7 === 0 && number > 30 ? "Part-time" : "Full-time" },
  };
}

function groupsOn(staff: readonly Member[], day: number): Written[] {
  const listed = staff.filter((member) => member.forgotten ?? worksOn(member, day));
  return Object.entries(GROUPS).map(([id, name]) => ({
    id,
    name,
    members: listed.filter((member) => JOBS[postOn(member, day).job].group === id).map((member) => member.id),
  }));
}

const placeOf = ({ department }: Post): string => DEPARTMENTS.find(({ id }) => id === department)?.name ?? "the firm";

function newsOf(member: Member): [day: number | undefined, news: string][] {
  const { name, job, joins, leaves, moves } = member;
  const movers = member.department === MERGER.closed ? "The buyers" : name;
  return [
    [joins, `${name} joined ${placeOf(member)} as ${job.toLowerCase()}`],
    [leaves, `${name} left ${placeOf(member)}`],
    [moves?.on, `${movers} moved from ${placeOf(member)} to ${placeOf(moves ?? member)}`],
  ];
}

/** The first load of the directory, then a delivery on each day that someone joins, moves or leaves. */
export function hrFeed(calendar: Calendar, staff: readonly Member[]): Step[] {
  const delivery = (members: readonly Member[], day: number): Bundle => ({
    people: members.map((member) => personOn(calendar, member, day)),
    groups: groupsOn(staff, day),
  });
  const founders = staff.filter(({ joins }) => joins === undefined);
  const events = staff.flatMap((member) => newsOf(member).flatMap(([day, news]) => (day ? [{ member, day, news }] : [])));
  const days = [...new Set(events.map(({ day }) => day))].sort((a, b) => a - b);
  const loaded = `Imported ${founders.length} people, ${DEPARTMENTS.length} departments and ${Object.keys(GROUPS).length} groups`;
  return [
    importing(calendar.at(FIRST_DAY, "10:00"), HR_FEED, loaded, { ...delivery(founders, FIRST_DAY), records: DEPARTMENTS }),
    ...days.map((day) => {
      const due = events.filter((event) => event.day === day);
      const members = due.map(({ member }) => member);
      return importing(
        calendar.at(day, "06:00"),
        HR_FEED,
        [...new Set(due.map(({ news }) => news))].join("; "),
        delivery(members, day),
      );
    }),
    importing(calendar.at(MERGER.on, "06:01"), HR_FEED, "Closed Purchasing Duisburg, which is now part of Purchasing Kassel", {
      mode: "merge",
      records: [{ type: "erp.department", id: MERGER.closed, name: "Purchasing Duisburg (closed)" }],
    }),
    ...staff.flatMap(({ id, name, deleted }) =>
      deleted
        ? writing(calendar.at(deleted, "11:24"), INGRID, "person.delete", `Deleted ${name}, who had left half a year before`, {
            remove: [{ type: "user", id }],
          })
        : [],
    ),
  ];
}
