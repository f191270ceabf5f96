import { fork } from "node:child_process";
import { once } from "node:events";
import type { Operations } from "./serve-in-turn";

interface Answer {
  id: number;
  result?: unknown;
  failure?: string;
}

/** A worker's handle on its server. A cold server costs more than most specs do, so they take turns on a warm one. */
export class Host {
  /** Hears all that the server prints. */
  onOutput: (text: string) => void = () => {};
  private readonly child = fork("e2e/support/host/main.js", { silent: true, execArgv: [] });
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private readonly ready = this.answerTo(0);
  private readonly ended = once(this.child, "exit");
  private calls = 0;
  private output = "";

  constructor() {
    for (const stream of [this.child.stdout!, this.child.stderr!]) {
      stream.on("data", (text) => {
        this.output += text;
        this.onOutput(String(text));
      });
    }
    this.child.on("message", (answer: Answer) => this.waiting.get(answer.id)!(answer));
    this.child.on("exit", () =>
      this.waiting.forEach((answer, id) => answer({ id, failure: `The server ended: ${this.output}` })),
    );
  }

  private async answerTo(id: number) {
    const { result, failure } = await new Promise<Answer>((resolve) => this.waiting.set(id, resolve));
    if (failure) throw new Error(failure);
    return result;
  }

  async call<Name extends keyof Operations>(name: Name, ...args: Parameters<Operations[Name]>) {
    await this.ready;
    if (!this.child.connected) throw new Error(`The server ended: ${this.output}`);
    const id = ++this.calls;
    this.child.send({ id, name, args });
    return this.answerTo(id) as ReturnType<Operations[Name]>;
  }

  async end() {
    if (this.child.connected) this.child.disconnect();
    await this.ended;
  }
}
