import type { JobTitle } from "./jobs";

export interface Post {
  job: JobTitle;
  department?: string;
}

/** Someone's whole career. Days are offsets from today. */
export interface Member extends Post {
  id: string;
  name: string;
  external?: true;
  /** Without it, they were there before the history begins. */
  joins?: number;
  leaves?: number;
  /** Nobody took this leaver out of their group. */
  forgotten?: true;
  deleted?: number;
  moves?: Post & { on: number };
}

export const postOn = (member: Member, day: number): Post => (member.moves && member.moves.on <= day ? member.moves : member);

export const worksOn = ({ joins = -Infinity, leaves = Infinity }: Member, day: number): boolean => joins <= day && day < leaves;
