import type { LifecycleOrigin } from "./lifecycles/origin";
import type { AdministrationLine, Authorization, Level, Permission, PrivilegeTable, ScreenLevel } from "./model";

/** Where a part of a condition came from. */
export type Origin =
  | { kind: "unknown"; what: "person" | "type" | "action" | "record" }
  | { kind: "inactive" }
  | { kind: "not-employee" }
  | { kind: "administration"; line: AdministrationLine }
  | { kind: "switched-off"; process?: string }
  | { kind: "no-process" }
  | { kind: "unenforced" }
  | { kind: "rule"; permission: Permission; rule: number; authorization: Authorization }
  | { kind: "default"; process: string; level: Level }
  | { kind: "screen"; held: ScreenLevel; needed: ScreenLevel }
  | { kind: "row"; table: PrivilegeTable; row: number }
  | { kind: "reference"; field: string; action: string }
  | { kind: "field"; field: string; action: string }
  | { kind: "changed-by"; field: string; operation: string }
  | LifecycleOrigin;
