import { searchActions } from "@/lib/api/authzen-search";
import { guardRoute } from "@/lib/guard/guard-route";
import { findAllowedActions } from "@/lib/questions/find-allowed";

export const POST = guardRoute(findAllowedActions, searchActions);
