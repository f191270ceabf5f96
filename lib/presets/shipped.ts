import { COLLECTION_NAMES, EMPTY_WORLD, keyOf, withPuts, type Put } from "@/lib/model/collections";
import { b2b } from "./b2b";
import { core } from "./core";
import { duties } from "./duties";
import { erp } from "./erp";
import { plm } from "./plm";
import { shops } from "./shops";
import { tenancy } from "./tenancy";

/** Every entry of the built-in areas, as this release ships it. */
export const SHIPPED_PUTS: readonly Put[] = [core, erp, b2b, shops, tenancy, plm, duties].flatMap((preset) =>
  COLLECTION_NAMES.flatMap((collection) => (preset[collection] ?? []).map((entry) => ({ collection, key: keyOf(entry), entry }))),
);

export const SHIPPED = withPuts(EMPTY_WORLD, SHIPPED_PUTS);
