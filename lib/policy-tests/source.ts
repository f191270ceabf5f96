import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from "yaml";
import { relocating } from "@/lib/editing/write-form";
import { readDocument } from "@/lib/files/read-document";
import { placeOf } from "@/lib/model/parse";
import { Refusal, type Problem } from "@/lib/refusal";

type Path = NonNullable<Problem["path"]>;

/** A JSON or YAML file that can say on which line something is. */
export class Source {
  private readonly lines = new LineCounter();
  private parsed?: Document;

  constructor(
    readonly name: string,
    private readonly bytes: Uint8Array,
  ) {}

  read(): unknown {
    return readDocument(this.bytes, this.name);
  }

  /** "policy.yaml:12". For what is missing, the line of what should hold it. */
  lineOf(path: Path): string {
    const document = (this.parsed ??= parseDocument(new TextDecoder().decode(this.bytes), {
      lineCounter: this.lines,
      uniqueKeys: false,
    }));
    if (path.length === 0) return this.name;
    const holder = document.getIn(path.slice(0, -1), true);
    const key = isMap(holder) && holder.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key;
    const node = key || document.getIn(path, true);
    return isNode(node) && node.range ? `${this.name}:${this.lines.linePos(node.range[0]).line}` : this.lineOf(path.slice(0, -1));
  }

  /** Does some work on what is at `base`, and puts the file and line before each problem that it is refused with. */
  placing<Result>(base: Path, work: () => Result | Promise<Result>): Promise<Result> {
    async function withProblems(): Promise<Result> {
      try {
        return await work();
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        throw new Refusal("invalid", error.message, error.problems.length ? error.problems : [{ message: error.message }]);
      }
    }
    return relocating(withProblems, (problem) => ({
      place: [this.lineOf([...base, ...(problem.path ?? [])]), placeOf(problem)].filter(Boolean).join(": "),
      message: problem.message,
    }));
  }
}
