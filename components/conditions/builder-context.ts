import { createContext, use } from "react";
import type { ConditionChoices } from "@/lib/conditions/condition-choices";
import type { Expression } from "@/lib/engine/model";
import type { Option } from "@/lib/listing/listing";

export interface Builder {
  type: string;
  choices: ConditionChoices;
  nameOf: (type: string, id: string) => string | undefined;
  /** Remembers the names that a search found, for the sentence. */
  learn: (type: string, found: readonly Option[]) => void;
}

export const BuilderContext = createContext<Builder | undefined>(undefined);

export const useBuilder = (): Builder => use(BuilderContext)!;

export interface PartProps {
  value: Expression;
  onChange: (value: Expression) => void;
}
