import type { Calendar } from "../../calendar";
import type { Random } from "../../random";
import type { Site } from "../company";
import type { JobTitle } from "../staff/jobs";
import { postOn, worksOn, type Member } from "../staff/member";
import { STATUSES } from "./vocabulary";

export type Values = Record<string, string | number | string[] | undefined>;

export interface SampleRecord {
  type: string;
  id: string;
  code: string;
  name: string;
  fields: Values;
}

export const idsOf = (records: readonly SampleRecord[]): string[] => records.map(({ id }) => id);

/** One site's records so far, from which new ones take their references. Types are named without "erp.". */
export class Books {
  readonly records: SampleRecord[] = [];
  private readonly byType = new Map<string, SampleRecord[]>();
  private readonly series = new Map<string, number>();

  constructor(
    readonly site: Site,
    readonly random: Random,
    readonly calendar: Calendar,
    private readonly staff: readonly Member[],
    /** The day on which records are now being made. */
    public day: number,
  ) {}

  /** The next of a series, such as PO-110001: the company, then a number. */
  code(prefix: string): string {
    const number = (this.series.get(prefix) ?? 0) + 1;
    this.series.set(prefix, number);
    return `${prefix}-${this.site.company}${String(number).padStart(3, "0")}`;
  }

  /** A record that has no company of its own. */
  addFollower(type: string, code: string, name: string, fields: Values, id = code): SampleRecord {
    const record = { type: `erp.${type}`, id, code, name, fields };
    this.records.push(record);
    if (!this.byType.has(type)) this.byType.set(type, []);
    this.byType.get(type)!.push(record);
    return record;
  }

  add(type: string, code: string, name: string, fields: Values, id = code): SampleRecord {
    return this.addFollower(type, code, name, { company: this.site.company, ...fields }, id);
  }

  /** The id of a record whose code every company has. */
  local(code: string): string {
    return `${this.site.company}/${code}`;
  }

  office(prefix: string): string {
    return `${prefix}-${this.site.id}`;
  }

  all(type: string, having: Values = {}): SampleRecord[] {
    const wanted = Object.entries(having);
    return (this.byType.get(type) ?? []).filter((record) => wanted.every(([field, value]) => record.fields[field] === value));
  }

  pick(type: string, having?: Values): SampleRecord {
    return this.random.pick(this.all(type, having));
  }

  /** Who has that job in that department today. A record is never the first news of a joiner. */
  workers(job: JobTitle, department: string): string[] {
    const fits = (member: Member): boolean => {
      const post = postOn(member, this.day);
      return post.job === job && post.department === department && worksOn(member, this.day) && worksOn(member, this.day - 4);
    };
    return this.staff.filter((member) => !member.deleted && fits(member)).map(({ id }) => id);
  }

  worker(job: JobTitle, department: string): string {
    return this.random.pick(this.workers(job, department));
  }

  dated(type: string): Values {
    return { date: this.calendar.workday(this.day), status: this.random.pick(STATUSES[type]?.[0] ?? ["Active"]) };
  }

  priced(type: string, lowest: number, highest: number): Values {
    return { ...this.dated(type), amount: this.random.amount(lowest, highest), currency: this.site.currency };
  }
}
