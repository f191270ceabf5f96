/** The package's `ambit/client`. It imports nothing from outside this folder, so it brings no dependency with it. */
export { AmbitError, createClient } from "./client.js";
export type { Client, ClientOptions, FieldValue, Page, PageOptions, Question } from "./client.js";
export type { ColumnType, FieldMapping, Mapping, TypeMapping } from "./mapping.js";
export { UntranslatablePlan } from "./plan.js";
export type { Plan, PlanCondition } from "./plan.js";
export { toPrisma, type PrismaWhere } from "./to-prisma.js";
export { toSql, type SqlClause, type SqlOptions } from "./to-sql.js";
