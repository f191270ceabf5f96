import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { CellView } from "@/components/ui/cell-view";
import { DescriptionList } from "@/components/ui/description-list";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Card, Section } from "@/components/ui/section";
import { objectsHref } from "@/lib/objects/links";
import type { ObjectView } from "@/lib/objects/show-object";
import { Grants } from "./grants";
import { ObjectActions } from "./object-actions";
import { ObjectTabs } from "./object-tabs";
import { OwnActions } from "./own-actions";
import { Relationships } from "./relationships";
import { Signatures } from "./signatures";
import { StateDiagram } from "./state-diagram";

export function ObjectPage({ object }: { object: ObjectView }): ReactNode {
  const { type, target, title, state, progress, details, owners, lock, values, allowed } = object;
  const badges = (
    <>
      {state && <CellView cell={state} />}
      {lock && <Badge tone="warning">Locked by {lock.isOwn ? "you" : lock.holder}</Badge>}
      {values.disabled?.includes("true") && <Badge tone="danger">Disabled</Badge>}
      {values.overridden?.includes("true") && <Badge tone="warning">Signatures overridden</Badge>}
    </>
  );
  const states = progress?.states.map(({ date, ...each }) => ({ ...each, note: date && `Planned for ${date}` }));
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: type.plural, href: objectsHref(type.id) }]}
        title={title}
        badges={badges}
        actions={<ObjectActions object={object} />}
      />
      {allowed.includes("read") ? (
        <ObjectTabs object={target} />
      ) : (
        <Notice tone="neutral" title={`You may see that this ${type.noun[0]} exists, but not read it`}>
          Someone who has Read and Grant on it can grant you more.
        </Notice>
      )}
      {progress && states && (
        <Section title={`Lifecycle: ${progress.lifecycle}`}>
          <StateDiagram label="States" states={states} current={progress.current} showsProgress />
          {object.signatures.length > 0 && <Signatures object={object} />}
        </Section>
      )}
      <Section title="Details">
        <Card>
          <DescriptionList items={details} />
        </Card>
      </Section>
      {owners.length > 0 && (
        <Section title="Owners and lock">
          <Card>
            <DescriptionList items={owners} />
          </Card>
        </Section>
      )}
      {object.relationships && <Relationships object={object} {...object.relationships} />}
      {(object.grants || allowed.includes("grant")) && <Grants object={object} />}
      <OwnActions actions={object.actions} />
    </>
  );
}
