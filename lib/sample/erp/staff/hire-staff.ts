import { FIRST_DAY } from "../../calendar";
import { Random } from "../../random";
import { SITES, type Site } from "../company";
import { CAST } from "./cast";
import { JOBS, type JobTitle } from "./jobs";
import type { Member } from "./member";
import { NAMES } from "./names";

const JOINERS = 18;

const POSTS = SITES.flatMap((site) =>
  (Object.keys(JOBS) as JobTitle[]).flatMap((job) => {
    const [office, count = 0] = JOBS[job].posts ?? [];
    return Array.from({ length: count }, (_, rank) => ({ site, job, office, rank }));
  }),
);

/** Everyone who works for the manufacturer at some time. */
export function hireStaff(): Member[] {
  const random = new Random(1);
  const staff = [...CAST];
  const someDay = (): number => random.between(FIRST_DAY + 20, -6);
  let number = CAST.filter(({ external }) => !external).length;

  function freshName(site: Site): string {
    const name = `${random.pick(NAMES[site.id].given)} ${random.pick(NAMES[site.id].family)}`;
    return staff.some((member) => member.name === name) ? freshName(site) : name;
  }

  function hire({ site, job, office }: (typeof POSTS)[number], career: Partial<Member>): void {
    const id = `E${String(++number).padStart(4, "0")}`;
    staff.push({ id, name: freshName(site), job, department: `${office}-${site.id}`, ...career });
  }

  for (const post of POSTS) {
    // The first two in each job stay, so that no office is ever empty.
    if (post.rank < 2 || random.chance(0.7)) hire(post, {});
    else if (random.chance(0.65)) hire(post, { leaves: someDay() });
    else {
      const { id } = random.pick(SITES.filter((site) => site !== post.site));
      hire(post, { moves: { on: someDay(), job: post.job, department: `${post.office}-${id}` } });
    }
  }
  for (const joins of Array.from({ length: JOINERS }, someDay).sort((a, b) => a - b)) hire(random.pick(POSTS), { joins });
  return staff;
}
