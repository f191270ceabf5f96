import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import type { HolderLinks } from "@/lib/directory/holder-links";

export function HolderButtons({ links: { authorization, permissionsOnDate } }: { links: HolderLinks }): ReactNode {
  return (
    <>
      {authorization && (
        <ButtonLink href={authorization} icon="authorizations">
          Authorization
        </ButtonLink>
      )}
      {permissionsOnDate && (
        <ButtonLink href={permissionsOnDate} icon="calendar">
          Permissions on Date
        </ButtonLink>
      )}
    </>
  );
}
