import { unzipSync, type UnzipFileInfo } from "fflate";
import { Refusal } from "@/lib/refusal";
import { MEGABYTE, refuseTooLarge } from "../refuse-file";
import { DamagedWorkbook } from "./scan-xml";

const MAX_UNZIPPED_BYTES = 256 * MEGABYTE;

/** Gives the text of an archive's XML files by their path, in any letter case. */
export function unzipParts(bytes: Uint8Array): (path: string) => string | undefined {
  let total = 0;
  // fflate never keeps more of a file than the archive declares, so a false size cannot get past the limit.
  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    if (!/\.(xml|rels)$/i.test(name) || /pivotCache|externalLinks|calcChain/i.test(name)) return false;
    total += Math.max(size, originalSize);
    if (total > MAX_UNZIPPED_BYTES) refuseTooLarge(`The workbook unpacks to more than ${MAX_UNZIPPED_BYTES / MEGABYTE} MB.`);
    return true;
  };
  const files = orDamaged(() => unzipSync(bytes, { filter }));
  const parts = new Map(Object.entries(files).map(([name, content]) => [name.replaceAll("\\", "/").toLowerCase(), content]));
  return (path) => {
    const part = parts.get(path.toLowerCase());
    const encoding = part?.[0] === 0xff ? "utf-16le" : part?.[0] === 0xfe ? "utf-16be" : "utf-8";
    return part && orDamaged(() => new TextDecoder(encoding, { fatal: true }).decode(part));
  };
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? error : new DamagedWorkbook();
  }
}
