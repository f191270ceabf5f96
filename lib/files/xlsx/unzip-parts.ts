import { inflateRawSync } from "node:zlib";
import { limitInWords, LIMITS } from "@/lib/limits";
import { Refusal } from "@/lib/refusal";
import { refuseTooLarge } from "../refuse-file";
import { DamagedWorkbook } from "./scan-xml";

interface Part {
  isStored: boolean;
  /** Where its own header is. */
  offset: number;
  packedSize: number;
  size: number;
}

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const [DIRECTORY_ENTRY, WIDE_LOCATOR, WIDE_FIELD, SEE_WIDE_FIELD] = [0x02014b50, 0x07064b50, 1, 0xffffffff];
const MOST_PARTS = 100_000;

/** An archive's directory, in the plain form or the 64-bit one that some programs always write. */
function listParts(zip: Buffer): Map<string, Part> {
  const wide = (at: number): number => Number(zip.readBigUInt64LE(at));
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new DamagedWorkbook();
  const isWide = end >= 20 && zip.readUInt32LE(end - 20) === WIDE_LOCATOR;
  const parts = new Map<string, Part>();
  let at = isWide ? wide(wide(end - 12) + 48) : zip.readUInt32LE(end + 16);
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    let field = nameEnd;
    while (field + 4 <= extraEnd && zip.readUInt16LE(field) !== WIDE_FIELD) field += 4 + zip.readUInt16LE(field + 2);
    const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42]
      .map((position) => zip.readUInt32LE(at + position))
      .map((number) => (number === SEE_WIDE_FIELD ? wide((field += 8) - 4) : number));
    const name = zip.toString("utf8", at + 46, nameEnd);
    parts.set(name.replaceAll("\\", "/").toLowerCase(), { isStored: zip.readUInt16LE(at + 10) === 0, offset, packedSize, size });
    if (parts.size > MOST_PARTS) throw new DamagedWorkbook();
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return parts;
}

/** Unpacking stops at the size that the archive declares, so a false one costs neither time nor memory. */
function textOf(zip: Buffer, { isStored, offset, packedSize, size }: Part): string {
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
  const packed = zip.subarray(start, start + packedSize);
  const bytes = isStored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: Math.max(size + 1, 64) });
  if (bytes.length !== size) throw new DamagedWorkbook();
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** Gives the text of an archive's files by their path, in any letter case. Only what is asked for is unpacked. */
export function unzipParts(bytes: Uint8Array): (path: string) => string | undefined {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const parts = orDamaged(() => listParts(zip));
  let total = 0;
  return (path) => {
    const part = parts.get(path.toLowerCase());
    if (!part) return undefined;
    total += Math.max(part.size, part.packedSize);
    if (total > LIMITS.unzippedBytes) refuseTooLarge(`The workbook unpacks to more than ${limitInWords("unzippedBytes")}.`);
    return orDamaged(() => textOf(zip, part));
  };
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? error : new DamagedWorkbook();
  }
}
