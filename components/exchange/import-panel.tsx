"use client";

import type { ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Progress } from "@/components/ui/progress";
import { Card } from "@/components/ui/section";
import { listInWords } from "@/lib/engine/labels";
import type { FileImportResult } from "@/lib/exchange/import-file";
import type { OfferedKind } from "@/lib/exchange/show-exchange";
import { withParameters } from "@/lib/links";
import { ColumnMatching } from "./column-matching";
import { exportHref } from "./export-href";
import { FileDrop } from "./file-drop";
import { FirstRows, Notes, Problems, Tallies } from "./import-report";
import { ImportResult } from "./import-result";
import { LabelledSelect } from "./labelled-select";
import { ReadingOptions } from "./reading-options";
import { useImport, type Import } from "./use-import";

function Preview({ work: { inspection, save }, preview }: { work: Import; preview: FileImportResult }): ReactNode {
  const { tallies, notes, pending, table, needsSecond } = preview;
  const changesNothing = pending === 0 && tallies.every(({ added, changed, removed }) => added + changed + removed === 0);
  return (
    <>
      <h3 className="border-t pt-4 font-semibold">Preview</h3>
      {table && inspection?.table && <FirstRows read={table} columns={inspection.table.columns} />}
      <Tallies label="What would change" tallies={tallies} />
      <Notes notes={notes} />
      {changesNothing ? (
        tallies.length > 0 && <Notice tone="good">Everything in this file is stored already. There is nothing to import.</Notice>
      ) : (
        <div className="flex flex-wrap items-center gap-2">
          <Button variant="primary" icon="import" onClick={() => save(false)}>
            Import
          </Button>
          {pending > 0 && needsSecond && (
            <span className="text-muted">Four eyes is on: policy counts once another administrator applies it.</span>
          )}
          {pending > 0 && !needsSecond && (
            <>
              <Button icon="apply" onClick={() => save(true)}>
                Import and apply
              </Button>
              <span className="text-muted">Permissions and authorizations count once they are applied.</span>
            </>
          )}
        </div>
      )}
    </>
  );
}

interface ImportPanelProps {
  kinds: readonly OfferedKind[];
  mayImportBundle: boolean;
  chosen?: string;
  /** Starts with adding what is missing switched on. */
  addsMissing?: boolean;
  /** The list that every row is for. Its export takes the place of the template. */
  into?: { id: string; exportPath: string };
}

function Switch({ checked, onChange, children }: { checked: boolean; onChange: (on: boolean) => void; children: ReactNode }) {
  return (
    <label className="flex w-fit items-center gap-2">
      <input type="checkbox" className="size-4 shrink-0" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  );
}

export function ImportPanel({ kinds, mayImportBundle, chosen, addsMissing = false, into }: ImportPanelProps): ReactNode {
  const options = [
    ...(mayImportBundle ? [{ value: "bundle", label: "A bundle (JSON or YAML)" }] : []),
    ...kinds.map(({ id, label }) => ({ value: id, label })),
  ];
  const only = options.length === 1 ? options[0]!.value : undefined;
  const work = useImport({
    as: only ?? options.find(({ value }) => value === chosen)?.value ?? "",
    into: into?.id,
    createMissing: addsMissing,
  });
  const { choices, inspection, preview, failure, activity, isSaving, result, choose } = work;
  const { file, reading, createMissing, replace } = choices;
  const as = choices.as || (inspection?.as ?? "");
  const kind = kinds.find(({ id }) => id === as);
  const headers = inspection?.table?.headers ?? [];
  const addable = (kind?.creates ?? []).filter(({ column }) => headers.some(({ columnId }) => !column || columnId === column));

  if (result && file) {
    return (
      <Card className="flex flex-col gap-4">
        <ImportResult
          fileName={file.name}
          kind={kind}
          result={result}
          onAnother={() => choose({ file: undefined, as: only ?? "", createMissing: addsMissing, replace: false })}
        />
      </Card>
    );
  }
  return (
    <Card className="flex flex-col gap-4">
      <fieldset disabled={isSaving} className="flex min-w-0 flex-col gap-4">
        <FileDrop file={file} takesBundle={mayImportBundle} onFile={(next) => choose({ file: next, reading: {} })} />
        <div className="flex flex-wrap items-end gap-x-4 gap-y-3 empty:hidden">
          {only === undefined && (
            <LabelledSelect
              label="The file holds"
              options={options}
              placeholder={file ? "Choose…" : "Tell from the file"}
              value={as}
              onChange={(next) => choose({ as: next, reading: { ...reading, matching: undefined } })}
            />
          )}
          <ReadingOptions work={work} />
          {kind && !file && (
            <div className="flex flex-wrap gap-2">
              {["xlsx", "csv"].map((format) => (
                <ButtonLink
                  key={format}
                  download
                  variant="ghost"
                  icon="export"
                  href={into ? withParameters(into.exportPath, { format }) : exportHref({ as, format, template: "true" })}
                >
                  {into ? `Start from the list as ${format.toUpperCase()}` : `${format.toUpperCase()} template`}
                </ButtonLink>
              ))}
            </div>
          )}
        </div>
        {inspection && !inspection.as && <Notice>The headers do not tell what this table holds. Choose that above.</Notice>}
        {inspection?.table && (
          <ColumnMatching
            table={inspection.table}
            matching={reading.matching}
            onChange={(matching) => choose({ as, reading: { ...reading, matching } })}
          />
        )}
        {addable.length > 0 && (
          <Switch checked={createMissing} onChange={(on) => choose({ createMissing: on })}>
            Add the {listInWords([...new Set(addable.map(({ what }) => what))], "and")} that are missing
          </Switch>
        )}
        {kind?.fillsLists && inspection?.table && (
          <Switch checked={replace} onChange={(on) => choose({ replace: on })}>
            Remove the list’s lines that are not in the file
          </Switch>
        )}
        {preview && <Preview work={work} preview={preview} />}
      </fieldset>
      {failure && <Problems failure={failure} />}
      {activity && <Progress {...activity} />}
    </Card>
  );
}
