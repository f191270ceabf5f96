import { guardPage } from "@/app/guard-page";
import { Gallery } from "@/components/templates/gallery";
import { GallerySearch } from "@/components/templates/gallery-search";
import { PageHeader } from "@/components/ui/page-header";
import { listTemplates } from "@/lib/templates/list-templates";

export default guardPage(listTemplates, ({ search, areas, mayUpdate }) => (
  <>
    <PageHeader
      title="Role Templates"
      description={
        mayUpdate
          ? "Choose a job and say which records are assigned to it. Ambit drafts its permissions for every process that it touches."
          : "The jobs for which a security administrator can draft permissions, and what each one takes."
      }
    />
    <GallerySearch search={search} />
    <Gallery search={search} areas={areas} />
  </>
));
