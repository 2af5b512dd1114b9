import { placesTable } from "../../../aloft/describe.ts";
import { isolate } from "../../../aloft/isolate.ts";
import { serve } from "../../shared/worker/channel.ts";

const api = { isolate, placesTable };
export type AloftApi = typeof api;

serve(api);
