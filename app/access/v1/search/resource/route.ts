import { searchResources } from "@/lib/api/authzen-search";
import { guardRoute } from "@/lib/guard/guard-route";
import { findAllowedRecords } from "@/lib/questions/find-allowed";

export const POST = guardRoute(findAllowedRecords, searchResources);
