import { readJson } from "@/lib/api/read-body";
import { guardRoute } from "@/lib/guard/guard-route";
import { lockForHost } from "@/lib/objects/lock-for-host";

export const POST = guardRoute(lockForHost, async (request, call) => call(await readJson(request)));
