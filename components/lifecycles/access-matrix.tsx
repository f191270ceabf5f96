import { clsx } from "clsx";
import type { ReactNode } from "react";
import { TableFrame } from "@/components/data-table/table-frame";
import { Badge } from "@/components/ui/badge";
import { Icon } from "@/components/ui/icon";
import { ACCESS_DESCRIPTIONS, accessesFor, inGroups, type Access, type Place } from "@/lib/engine/lifecycles/accesses";
import type { EntryColumn } from "@/lib/lifecycles/entry-columns";

interface AccessMatrixProps {
  label: string;
  place: Place;
  columns: readonly EntryColumn[];
  /** For a client component: makes each cell a checkbox. */
  onChange?: (column: number, accesses: Access[]) => void;
}

const lists = ({ accesses }: EntryColumn, access: Access) => accesses === "all" || accesses.includes(access);

function Mark({ column, access }: { column: EntryColumn; access: Access }) {
  if (!lists(column, access)) return <span className="sr-only">No</span>;
  return (
    <>
      <Icon
        name={column.revoke ? "close" : "check"}
        className={clsx("mx-auto mt-0.5", column.revoke ? "text-danger" : "text-good")}
      />
      <span className="sr-only">{column.revoke ? "Revoked" : "Yes"}</span>
    </>
  );
}

/** Accesses by entries. It offers only what counts in this place; whatever else an entry lists is kept. */
export function AccessMatrix({ label, place, columns, onChange }: AccessMatrixProps): ReactNode {
  const offered = accessesFor(place);
  const groups = inGroups(offered);

  function checkbox(column: EntryColumn, index: number, name: string, some: readonly Access[]) {
    const listed = some.filter((access) => lists(column, access)).length;
    const others = (column.accesses === "all" ? offered : column.accesses).filter((access) => !some.includes(access));
    return (
      <input
        type="checkbox"
        aria-label={`${name}: ${column.who}`}
        checked={listed === some.length}
        ref={(input) => void (input && (input.indeterminate = listed > 0 && listed < some.length))}
        onChange={(event) => onChange!(index, event.target.checked ? [...others, ...some] : others)}
        className={clsx("mx-auto mt-0.5 block size-4", column.revoke && "accent-danger")}
      />
    );
  }

  return (
    <TableFrame label={label} className="max-h-[80dvh] [&_td]:py-1.5">
      <thead className="sticky top-0 z-10">
        <tr>
          <th scope="col">Access</th>
          {columns.map(({ who, revoke, filter }, index) => (
            <th key={index} scope="col" className="w-36 min-w-24 py-1.5 text-center align-top whitespace-normal">
              <span className="block text-ink wrap-anywhere">{who}</span> {revoke && <Badge tone="danger">Revoked</Badge>}{" "}
              {filter && <span className="block font-normal wrap-anywhere">{filter}</span>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {groups.flatMap(({ group, accesses }) => [
          groups.length > 1 && offered.length > 10 && (
            <tr key={`group ${group}`} className="bg-subtle">
              <td className="text-xs font-semibold">{group}</td>
              {columns.map((column, index) => (
                <td key={index}>{onChange && checkbox(column, index, `All of ${group}`, accesses)}</td>
              ))}
            </tr>
          ),
          ...accesses.map((access) => {
            const { label: name, explanation } = ACCESS_DESCRIPTIONS[access];
            return (
              <tr key={access}>
                <td className="min-w-40">
                  <span className="grid items-baseline gap-x-2 md:grid-cols-[9.5rem_1fr]">
                    <span className="font-medium">{name}</span> <span className="text-xs text-muted">{explanation}</span>
                  </span>
                </td>
                {columns.map((column, index) => (
                  <td key={index}>
                    {onChange ? checkbox(column, index, name, [access]) : <Mark column={column} access={access} />}
                  </td>
                ))}
              </tr>
            );
          }),
        ])}
      </tbody>
    </TableFrame>
  );
}
