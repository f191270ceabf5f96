import type { ReactNode } from "react";
import type { Problem } from "@/lib/refusal";
import { countInWords } from "./counts";

export function ProblemList({ problems, limit = 20 }: { problems: readonly Problem[]; limit?: number }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <ul className="list-disc space-y-1 pl-4 wrap-anywhere marker:text-muted">
      {problems.slice(0, limit).map(({ place, message }, index) => (
        <li key={index}>
          {place && <span className="font-medium">{place}: </span>}
          {message}
        </li>
      ))}
      {problems.length > limit && (
        <li className="list-none text-muted">and {countInWords(problems.length - limit, ["more problem", "more problems"])}</li>
      )}
    </ul>
  );
}
