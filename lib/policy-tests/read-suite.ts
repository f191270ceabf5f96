import { dirname, isAbsolute, join } from "node:path";
import { parse } from "@/lib/model/parse";
import { Source } from "./source";
import { testFile, type PolicyTest } from "./test-file";

export interface Suite {
  source: Source;
  /** In the order in which they are imported, each with where it was written. */
  bundles: { source: Source; path: (string | number)[]; document: unknown }[];
  tests: PolicyTest[];
}

/** A test file and the bundles that it names. */
export async function readSuite(name: string, readBytes: (name: string) => Promise<Uint8Array>): Promise<Suite> {
  const source = new Source(name, await readBytes(name));
  const { bundle, at, tests } = await source.placing([], () => parse(testFile, source.read()));
  const bundles: Suite["bundles"] = [];
  for (const [index, written] of [bundle].flat().entries()) {
    const path = Array.isArray(bundle) ? ["bundle", index] : ["bundle"];
    if (typeof written !== "string") bundles.push({ source, path, document: { ambit: 1, ...written } });
    else {
      const other = isAbsolute(written) ? written : join(dirname(name), written);
      const file = new Source(other, await source.placing(path, () => readBytes(other)));
      bundles.push({ source: file, path: [], document: await file.placing([], () => file.read()) });
    }
  }
  return { source, bundles, tests: tests.map((test) => ({ ...test, at: test.at ?? at })) };
}
