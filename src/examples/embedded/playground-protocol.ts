// The messages between a page and `new Worker(".../_parendoc/engine/worker.js", { type: "module" })`. The worker
// answers each request once, from a fresh Scheme. It has no time limit: terminate it to stop it.
import type { Outcome } from "../outcome.js";

export interface PlaygroundRequest {
  /** The absolute URL of the page's bundle. */
  bundle: string;
  /** The example's position among those whose `page` is the bundle's. The earlier ones run first, unseen. */
  index: number;
  code: string;
}

/** `not-evaluated` when the engine or the library could not be loaded. */
export type PlaygroundResponse = Outcome;
