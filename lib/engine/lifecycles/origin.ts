import type { Access } from "./accesses";
import type { AccessRule, Lifecycle, LifecycleState, Signature, SigningAction } from "./model";

/** What stands in the way of an action, whatever accesses the person has. */
export type Obstacle =
  | "last-state"
  | "first-state"
  | "disabled"
  | "locked"
  | "not-locked"
  | "enforced-locking"
  | "frozen"
  | "not-frozen"
  | "not-new"
  | "ungrantable"
  | "several-values";

/** Where a part of a lifecycle's condition came from. */
export type LifecycleOrigin =
  | { kind: "access"; access: Access }
  | { kind: "entry"; access: Access; lifecycle: Lifecycle; state: LifecycleState; entry: number }
  | { kind: "owner"; person: string }
  | { kind: "mask"; access: Access; person: string }
  | { kind: "grant"; access: Access; grantor: string }
  | { kind: "access-rule"; access: Access; rule: AccessRule }
  | { kind: "rule-entry"; access: Access; rule: AccessRule; entry: number }
  | { kind: "no-rule" }
  | { kind: "signature"; signature: Signature; standing: "missing" | "rejected" }
  | { kind: "signer"; signature: string; action: SigningAction }
  | { kind: "obstacle"; obstacle: Obstacle };
