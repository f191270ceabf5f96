import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";

export interface DiagramState {
  id: string;
  label: string;
  /** A line under the label, such as a count of objects or a planned date. */
  note?: string;
  /** The signatures that promotion out of this state waits for. */
  signatures?: readonly string[];
  href?: string;
}

interface StateDiagramProps {
  label: string;
  states: readonly DiagramState[];
  /** The state that an object is in, or that an editor shows. */
  current?: string;
  /** Ticks the states before the current one. */
  showsProgress?: boolean;
  /** For a client component: makes each state a button. */
  onSelect?: (id: string) => void;
}

/** The states of a lifecycle in order, with the signatures between them. It runs downwards on a narrow screen. */
export function StateDiagram({ label, states, current, showsProgress, onSelect }: StateDiagramProps): ReactNode {
  const position = states.findIndex(({ id }) => id === current);
  return (
    <ol aria-label={label} className="flex flex-col gap-y-1 sm:flex-row sm:flex-wrap sm:items-center sm:gap-y-3">
      {states.map((state, index) => {
        const isPassed = showsProgress && index < position;
        const shared = {
          "aria-current": index === position ? ("step" as const) : undefined,
          className: clsx(
            "block min-w-28 rounded-lg border px-3 py-2 text-left wrap-anywhere sm:max-w-56",
            index === position ? "border-accent bg-accent-soft text-accent" : "border-line-strong bg-surface",
            (state.href ?? onSelect) && "hover:border-accent",
          ),
          children: (
            <>
              <span className="flex items-center gap-1.5 font-medium">
                {isPassed && <Icon name="check" className="text-good" />}
                {state.label}
                {isPassed && <span className="sr-only">(passed)</span>}
              </span>
              {state.note && <span className="block text-xs text-muted">{state.note}</span>}
            </>
          ),
        };
        return (
          <li key={state.id} className="flex flex-col gap-1 sm:flex-row sm:items-center sm:gap-0">
            {onSelect ? (
              <button type="button" onClick={() => onSelect(state.id)} {...shared} />
            ) : state.href ? (
              <Link href={state.href} scroll={false} {...shared} />
            ) : (
              <div {...shared} />
            )}
            {index < states.length - 1 && <Transition signatures={state.signatures ?? []} />}
          </li>
        );
      })}
    </ol>
  );
}

function Transition({ signatures }: { signatures: readonly string[] }): ReactNode {
  return (
    <div className="flex items-center gap-1 pl-3 text-xs text-muted sm:gap-0 sm:px-1">
      <Icon name="down" className="sm:hidden" />
      <span className="h-px w-4 bg-control max-sm:hidden" />
      {signatures.length > 0 && (
        <>
          <span className="flex items-center gap-1 rounded-full border border-line-strong bg-subtle px-2 py-0.5 wrap-anywhere sm:max-w-56">
            <Icon name="edit" className="size-3" />
            <span className="sr-only">Signatures:</span>
            {signatures.join(", ")}
          </span>
          <span className="h-px w-4 bg-control max-sm:hidden" />
        </>
      )}
      <Icon name="next" className="-ml-2 text-control max-sm:hidden" />
    </div>
  );
}
