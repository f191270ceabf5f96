import type { Level, Person } from "@/lib/engine/model";
import type { Option } from "@/lib/listing/listing";
import type { Ground } from "./grounds";
import type { Findings } from "./report";

/** One person's level on a record, or their highest in a process. */
export interface Access {
  person: Person;
  level: Level;
  grounds: Ground[];
  /** Qualifies the level. */
  note?: string;
  /** What a screen level withholds. */
  limit?: string;
}

export interface Inquiry extends Pick<Findings, "subject" | "cautions"> {
  /** "purchase order PO1", "the process Sales" */
  about: string;
  record?: Option;
  accesses: Access[];
  /** The answer, where there was nothing to have access to. */
  instead?: string;
}
