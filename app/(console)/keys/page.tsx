import { guardPage } from "@/app/guard-page";
import { KeyList } from "@/components/keys/key-list";
import { NewKey } from "@/components/keys/new-key";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { listKeyRows } from "@/lib/keys/list-keys";

export default guardPage(listKeyRows.show, ({ title, listing, timeZone, usualEnd, mayCreate, mayRevoke }) => (
  <>
    <PageHeader
      title={title}
      description={`What applications use to ask Ambit and to import into it.${mayRevoke ? " Select a key to revoke it." : ""} Times are in ${timeZone}.`}
      actions={
        <>
          <ButtonLink href="/api/v1/openapi.json" download="ambit-openapi.json" icon="export">
            OpenAPI document
          </ButtonLink>
          {mayCreate && <NewKey usualEnd={usualEnd} />}
        </>
      }
    />
    <KeyList listing={listing} mayRevoke={mayRevoke} />
  </>
));
