import { z } from "zod";
import { listInWords } from "@/lib/engine/labels";
import { quoted } from "@/lib/files/refuse-file";
import type { TableFile, TableOptions } from "@/lib/files/table";
import { optional } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";
import { kindNamed, kindsInWords, mayImport, tableKinds } from "./tables/kinds";
import type { Importer, TableKind } from "./tables/table-kind";

export const BUNDLE = "bundle";

/** A file, what it holds if that was said, and how to read it. */
export const fileInput = {
  file: z.object({ name: z.string(), bytes: z.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array) }),
  as: optional(z.string()),
  reading: z
    .object({
      encoding: optional(z.string()),
      sheet: optional(z.string()),
      dateOrder: optional(z.enum(["dmy", "mdy"])),
      decimal: optional(z.enum([".", ","])),
      ignored: optional(z.array(z.string())),
      matching: optional(z.record(z.string().regex(/^\d{1,4}$/), z.string().nullable())),
    })
    .default({}),
};

export interface FileInput {
  file: TableFile;
  as?: string;
  reading: TableOptions;
}

/** By its name, or failing that by how it begins. */
function looksLikeBundle({ name, bytes }: TableFile): boolean {
  if (/\.(json|ya?ml|csv|tsv|xlsx?)$/i.test(name)) return /\.(json|ya?ml)$/i.test(name);
  const start = Buffer.from(bytes.subarray(0, 65_536))
    .toString("latin1")
    .replace(/[^\t\n\r -~]/g, "");
  return /^\s*\{/.test(start) || /^["']?ambit["']?\s*:/m.test(start);
}

/** What a file may hold: a bundle, or the kinds of table that it could be. */
export async function contentOf(importer: Importer, { file, as, reading }: FileInput): Promise<typeof BUNDLE | TableKind[]> {
  if (as === BUNDLE || (as === undefined && looksLikeBundle(file))) return BUNDLE;
  if (as === undefined) return (await import("./tables/detect-kind")).kindsFitting(importer, file, reading);
  const kind = kindNamed(importer.world, as);
  if (!(await mayImport(importer, kind)))
    throw new Refusal("forbidden", `Your roles and permissions do not let you import ${kind.label.toLowerCase()}.`);
  if (looksLikeBundle(file))
    throw new Refusal("invalid", `${quoted(file.name)} is a bundle, not a table. Import it as a bundle (--as bundle).`);
  return [kind];
}

export function refuseUnclearKind({ world }: Importer, fitting: readonly TableKind[]): never {
  const cause = fitting.length
    ? `The headers fit ${listInWords(
        fitting.map(({ id }) => id),
        "and",
      )}.`
    : "The headers do not all fit one kind of table.";
  throw new Refusal(
    "invalid",
    `${cause} Say what the table holds (--as KIND).\nThe kinds are ${kindsInWords(tableKinds(world))}.`,
  );
}
