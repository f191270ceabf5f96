import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { MissingTenant } from "@/lib/tenancy/missing-tenant";

export function NoTenantNotice({ tenantsHref }: MissingTenant): ReactNode {
  return (
    <Notice
      tone="warning"
      title="You have no tenant yet"
      action={tenantsHref && <ButtonLink href={tenantsHref}>Go to Tenants</ButtonLink>}
    >
      {tenantsHref
        ? "You can manage tenants and contexts. To create a BIE you need a tenant too, like anyone else."
        : "You cannot create anything until an admin assigns you to a tenant."}
    </Notice>
  );
}
