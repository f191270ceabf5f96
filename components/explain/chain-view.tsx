import { clsx } from "clsx";
import { Fragment, type ReactNode } from "react";
import { TrailView } from "@/components/rights/trail-view";
import { CellView } from "@/components/ui/cell-view";
import { Icon } from "@/components/ui/icon";
import { giversOf, type Finding } from "@/lib/explain/account";

const ENDS = { allows: "border-good", forbids: "border-danger", close: undefined, unmet: undefined };

/** From the person to the value that decided, a box for each step. A dashed box is where it falls short. */
export function ChainView({ finding: { effect, text, links, trails } }: { finding: Finding }): ReactNode {
  const givers = giversOf(links);
  return (
    <li className="break-inside-avoid space-y-2.5 p-4">
      <p className="wrap-anywhere">{text}.</p>
      <ol aria-label="Chain" className="flex gap-x-1.5 gap-y-2 max-sm:flex-col sm:flex-wrap">
        {links.map(({ caption, text, note, href, gap }, index) => (
          <li key={index} className="flex min-w-0 items-center gap-1.5 max-sm:flex-col">
            {index > 0 && <Icon name="next" className="text-muted max-sm:rotate-90" />}
            <div
              className={clsx(
                "min-w-0 self-stretch rounded-md border px-2.5 py-1.5 wrap-anywhere sm:max-w-44",
                gap ? "border-dashed border-danger" : ["bg-subtle", index === links.length - 1 && ENDS[effect]],
              )}
            >
              <span className="block text-xs text-muted">{caption}</span> <CellView cell={{ text, note, href }} />{" "}
              {gap && (
                <span className="mt-0.5 flex gap-1 text-xs font-medium text-danger">
                  <Icon name="close" /> {gap}
                </span>
              )}
            </div>
          </li>
        ))}
      </ol>
      {givers.length > 0 && (
        <div className="space-y-1 text-xs">
          <h3 className="font-medium">Who gave it</h3>
          <dl className="grid gap-x-4 gap-y-1 wrap-anywhere sm:grid-cols-[auto_1fr]">
            {givers.map(({ what, giver }, index) => (
              <Fragment key={index}>
                <dt className="text-muted">{what}</dt>
                <dd>{giver}</dd>
              </Fragment>
            ))}
          </dl>
        </div>
      )}
      {trails.map((trail, index) => (
        <TrailView key={index} trail={trail} />
      ))}
    </li>
  );
}
