import { LIMITS, MEGABYTE } from "@/lib/limits";
import { Refusal } from "@/lib/refusal";
import { checkJsonSize } from "./check-json-size";

/** Stops reading at the limit, whatever length the request claims. */
export async function readBody(request: Request, limit: number): Promise<Buffer> {
  const tooLarge = new Refusal("too-large", `The body can be ${limit / MEGABYTE} MB at most.`);
  if (Number(request.headers.get("content-length")) > limit) throw tooLarge;
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  for (let size = 0, read = await reader?.read(); read?.value; read = await reader!.read()) {
    if ((size += read.value.length) > limit) throw tooLarge;
    chunks.push(read.value);
  }
  return Buffer.concat(chunks);
}

export const readJson = async (request: Request): Promise<unknown> =>
  parseJson((await readBody(request, LIMITS.requestBytes)).toString());

export function parseJson(text: string): unknown {
  checkJsonSize(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal("invalid", `The body is not JSON: ${(error as Error).message}`);
  }
}
