import { searchSubjects } from "@/lib/api/authzen-search";
import { guardRoute } from "@/lib/guard/guard-route";
import { findAllowedPeople } from "@/lib/questions/find-allowed";

export const POST = guardRoute(findAllowedPeople, searchSubjects);
