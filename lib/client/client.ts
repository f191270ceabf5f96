import type { Plan, PlanCondition } from "./plan.js";

export interface ClientOptions {
  /** Where Ambit is served, such as `https://ambit.example.com`. */
  url: string;
  /** An API key with the scope `decide`, and `audit` to ask with `at`. */
  key: string;
  /** For each request. Default: 10 seconds. */
  timeoutMs?: number;
  fetch?: typeof fetch;
}

type Single = string | number | boolean | null;
export type FieldValue = Single | readonly Single[];

export interface Question {
  person: string;
  action: string;
  type: string;
  id: string;
  /** Laid over the stored record's fields; for a record that Ambit does not store, all there is. */
  fields?: Record<string, FieldValue>;
  /** The new values, when the action is `update` or `modify`. */
  changes?: Record<string, FieldValue>;
  /** A date or an instant. Default: now. */
  at?: string | Date;
  /** What conditions read as `subject.x`, `action.x` and `context.x`. */
  request?: Partial<Record<"subject" | "action" | "context", Record<string, unknown>>>;
}

export interface PageOptions {
  limit?: number;
  /** The `next` of the page before, for the same question. */
  token?: string;
}

export interface Page {
  ids: string[];
  /** Absent on the last page. */
  next?: string;
}

export interface Client {
  check(question: Question): Promise<boolean>;
  /** Up to 10,000 questions in one request, answered from one revision. */
  checkEach(questions: readonly Question[]): Promise<boolean[]>;
  /** The ids of all allowed records that Ambit stores. */
  list(question: Omit<Question, "id">): Promise<string[]>;
  listPage(question: Omit<Question, "id">, page?: PageOptions): Promise<Page>;
  /** The ids of all allowed people. */
  who(question: Omit<Question, "person">): Promise<string[]>;
  whoPage(question: Omit<Question, "person">, page?: PageOptions): Promise<Page>;
  /** The condition for `toSql` or `toPrisma`. It holds for this moment: ask again for each query. */
  plan(question: Omit<Question, "id" | "fields" | "changes">): Promise<Plan>;
}

/** Ambit refused the request, or what answered was not Ambit. A denial is no error. */
export class AmbitError extends Error {
  override readonly name = "AmbitError";

  constructor(
    readonly status: number,
    message: string,
    readonly problems: readonly { place: string; message: string }[] = [],
  ) {
    super(problems.length ? problems.map((problem) => `${problem.place}: ${problem.message}`).join(" ") : message);
  }
}

interface Decision {
  decision: boolean;
  context?: { error?: { status: number; message: string } };
}

/** What the routes answer, each under its own key. */
interface Answer extends Decision {
  evaluations: Decision[];
  results: { id: string }[];
  page: { next_token: string };
  condition: PlanCondition;
  message?: string;
  problems?: AmbitError["problems"];
}

const bodyOf = ({ person, action, type, id, fields, changes, at, request }: Partial<Question>): object => ({
  subject: { type: "user", id: person, properties: request?.subject },
  action: { name: action, properties: request?.action },
  resource: { type, id, properties: fields },
  context: { ...request?.context, at, changes },
});

function isAllowed({ decision, context }: Decision): boolean {
  if (context?.error) throw new AmbitError(context.error.status, context.error.message);
  return decision === true;
}

export function createClient({ url, key, timeoutMs = 10_000, fetch: send = fetch }: ClientOptions): Client {
  if (!url || !key) throw new TypeError("createClient needs the url of Ambit and an API key.");

  async function post(path: string, body: object, expected: keyof Answer): Promise<Answer> {
    const response = await send(url.replace(/\/+$/, "") + path, {
      method: "POST",
      headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(timeoutMs),
    });
    const answer = (await response.json().catch(() => undefined)) as Answer | undefined;
    if (response.ok && answer?.[expected] !== undefined) return answer;
    const message = answer?.message ?? `${path} gave no answer of Ambit's, with status ${response.status}.`;
    throw new AmbitError(response.status, message, answer?.problems);
  }

  async function search(kind: string, question: Partial<Question>, page?: PageOptions): Promise<Page> {
    const answer = await post(`/access/v1/search/${kind}`, { ...bodyOf(question), page }, "results");
    return { ids: answer.results.map(({ id }) => id), next: answer.page.next_token || undefined };
  }

  async function searchAll(kind: string, question: Partial<Question>): Promise<string[]> {
    const pages = [await search(kind, question)];
    for (let token; (token = pages.at(-1)!.next);) pages.push(await search(kind, question, { token }));
    return pages.flatMap(({ ids }) => ids);
  }

  return {
    check: async (question) => isAllowed(await post("/access/v1/evaluation", bodyOf(question), "decision")),
    async checkEach(questions) {
      if (questions.length === 0) return [];
      const answer = await post("/access/v1/evaluations", { evaluations: questions.map(bodyOf) }, "evaluations");
      return answer.evaluations.map(isAllowed);
    },
    list: (question) => searchAll("resource", question),
    listPage: (question, page) => search("resource", question, page),
    who: (question) => searchAll("subject", question),
    whoPage: (question, page) => search("subject", question, page),
    async plan(question) {
      const { condition } = await post("/api/v1/plan", bodyOf(question), "condition");
      return { type: question.type, condition };
    },
  };
}
