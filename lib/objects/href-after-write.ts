import type { Entity } from "@/lib/engine/model";
import { mayEach } from "@/lib/guard/authorize";
import type { Change } from "@/lib/guard/use-case";
import { objectHref, objectsHref } from "./links";

/** A write can put an object out of the sight of whoever made it. They then go to the list, or home if that is closed too. */
export async function hrefAfterWrite(change: Change, object: Pick<Entity, "type" | "id">): Promise<string> {
  const [isShown, seesAny] = await mayEach({ ...change, loaded: new Map() }, [
    ["show", object.type, object.id],
    ["show", object.type],
  ]);
  return isShown ? objectHref(object) : seesAny ? objectsHref(object.type) : "/";
}
