import type { ReactNode } from "react";
import { signInAsPersona } from "@/app/actions/auth";
import { ActionButton } from "@/components/ui/action-button";
import type { Persona } from "@/lib/sample/personas";

export function PersonaList({ personas, next }: { personas: readonly (Persona & { name: string })[]; next: string }): ReactNode {
  return (
    <ul aria-label="Personas" className="divide-y rounded-lg border">
      {personas.map(({ id, name, title, description }) => (
        <li key={id} className="relative flex items-center gap-4 px-4 py-3 hover:bg-subtle">
          <div className="min-w-0 grow">
            <p className="font-medium">
              {title} <span className="font-normal text-muted">· {name}</span>
            </p>
            <p className="text-muted">{description}</p>
          </div>
          <ActionButton
            action={signInAsPersona.bind(null, { id })}
            hrefAfter={next}
            aria-label={`Sign in as ${title}`}
            className="after:absolute after:inset-0"
          >
            Sign in
          </ActionButton>
        </li>
      ))}
    </ul>
  );
}
