import type { ReactNode } from "react";
import { TextField } from "@/components/form/text-fields";
import { SHORTEST_PASSWORD } from "@/lib/auth/password";

export function NewPasswordField({ autoFocus }: { autoFocus?: boolean }): ReactNode {
  const help = `At least ${SHORTEST_PASSWORD} characters. A few unrelated words work well.`;
  return (
    <TextField
      name="password"
      label="New password"
      type="password"
      autoComplete="new-password"
      autoFocus={autoFocus}
      help={help}
    />
  );
}
