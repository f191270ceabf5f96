import { because, not, type Condition } from "./condition";
import { entityOfEntry } from "./entity";
import type { Person, Request, Situation } from "./model";
import type { Origin } from "./origin";
import { pathOf, readPath } from "./path";

/** An active person in a situation: all that a kind of policy needs in order to plan. */
export interface Asker extends Situation {
  person: Person;
  request?: Request;
}

export const readPerson = ({ world, person, lookup }: Asker, path: string): readonly string[] =>
  readPath(pathOf(world, "user", path), entityOfEntry("user", person), lookup);

/** Holds for no record, and says why. */
export const forbiddenBy = (origin: Origin): Condition => not(because(origin, true));
