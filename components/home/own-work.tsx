import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { countInWords } from "@/components/ui/counts";
import { Notice } from "@/components/ui/notice";
import { Section } from "@/components/ui/section";
import type { OwnWork } from "@/lib/home/own-work";
import { ExcerptList } from "./excerpt-list";

export function OwnWorkLists({ waiting, lists }: OwnWork): ReactNode {
  return (
    <>
      {waiting > 0 && (
        <Notice action={<ButtonLink href="/people">Go to Users</ButtonLink>}>
          {countInWords(waiting, ["user is", "users are"])} waiting for an invitation.
        </Notice>
      )}
      <div className="grid items-start gap-x-6 gap-y-7 md:grid-cols-2">
        {lists.map(({ title, href, excerpt, empty = "", add }) => {
          const actions = (
            <>
              <ButtonLink href={href} variant="ghost" size="small" aria-label={`See all: ${title}`}>
                See all
              </ButtonLink>
              {add && (
                <ButtonLink href={add.href} size="small" icon="add">
                  {add.label}
                </ButtonLink>
              )}
            </>
          );
          return (
            <Section key={href} title={title} actions={actions}>
              <ExcerptList excerpt={excerpt} empty={empty} />
            </Section>
          );
        })}
      </div>
    </>
  );
}
