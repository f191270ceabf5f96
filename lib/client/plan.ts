/**
 * A condition on a record's fields, with person, time and settings already resolved. The ends of a range are numbers for a
 * field that is ordered as a number, and texts otherwise. `some` and `every` are about the records that a reference names.
 */
export type PlanCondition =
  | boolean
  | { all: PlanCondition[] }
  | { any: PlanCondition[] }
  | { not: PlanCondition }
  | { field: string; in: string[] }
  | { field: string; blank: true }
  | { field: string; some: PlanCondition }
  | { field: string; every: PlanCondition }
  | { field: string; from?: string | number; to?: string | number };

/** The records of a type on which a person may perform an action. */
export interface Plan {
  type: string;
  condition: PlanCondition;
}

/** No filter would select exactly what the plan does. Treat it as a denial, and mend the mapping. */
export class UntranslatablePlan extends Error {
  override readonly name = "UntranslatablePlan";
}
