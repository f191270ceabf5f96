import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink } from "@/components/ui/button";
import { formatNumber } from "@/components/ui/counts";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import type { TreeNode } from "@/lib/trees/branches";

const MOST_VALUES = 3;

interface NodeLineProps {
  node: TreeNode;
  open: boolean;
  /** Only the current line's buttons are stops of the Tab key. */
  current: boolean;
  onMove(): void;
}

export function NodeLine({ node, open, current, onMove }: NodeLineProps): ReactNode {
  const { title, code, href, children, tags, addHref, mayMove } = node;
  const tabIndex = current ? 0 : -1;
  return (
    <>
      <span className="grid size-6 shrink-0 place-items-center text-muted">
        {children > 0 && <Icon name={open ? "expand" : "next"} />}
      </span>
      <span className="flex min-w-0 grow flex-wrap items-center gap-x-2 py-1 wrap-anywhere">
        <Link href={href} tabIndex={-1} className="py-0.5 font-medium text-accent underline-offset-2 hover:underline">
          {title}
        </Link>
        {code !== title && <span className="font-mono text-xs text-muted max-sm:hidden">{code}</span>}
        {children > 0 && !open && <span className="text-xs text-muted tabular-nums">{formatNumber(children)} below</span>}
        {tags.map(({ label, values }) => (
          <span key={label} title={label} className="flex flex-wrap gap-1">
            <span className="sr-only">{label}:</span>
            {values.slice(0, MOST_VALUES).map(({ text }, index) => (
              <Badge key={index}>{text}</Badge>
            ))}
            {values.length > MOST_VALUES && <Badge>{values.length - MOST_VALUES} more</Badge>}
          </span>
        ))}
      </span>
      <span className={clsx("flex shrink-0 gap-0.5", !current && "max-sm:hidden sm:opacity-0 sm:group-hover:opacity-100")}>
        {addHref && (
          <ButtonLink
            href={addHref}
            variant="ghost"
            size="small"
            icon="add"
            tabIndex={tabIndex}
            aria-label={`Add below ${title}`}
          >
            <span className="max-sm:hidden">Add below</span>
          </ButtonLink>
        )}
        {mayMove && (
          <Button variant="ghost" size="small" tabIndex={tabIndex} aria-label={`Move ${title}`} onClick={onMove}>
            Move
          </Button>
        )}
      </span>
    </>
  );
}
