import { OBJECT } from "@/lib/engine/lifecycles/model";
import { toSegment, withParameters } from "@/lib/links";

/** All types of objects share these screens. Any but the built-in one is named by a parameter. */
export const objectsHref = (type: string, path = ""): string =>
  withParameters(`/objects${path}`, { type: type === OBJECT ? undefined : type });

export const objectHref = ({ type, id }: { type: string; id: string }, path = ""): string =>
  objectsHref(type, `/${toSegment(id)}${path}`);
