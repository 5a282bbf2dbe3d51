// The process that `commitDetached` starts. It prints a failure as JSON.
import { json } from "node:stream/consumers";
import type { CommitRequest } from "./commit-detached.js";
import { commit } from "./commit.js";
import { finishFor } from "./lock.js";

try {
  const { holder, out, steps } = (await json(process.stdin)) as CommitRequest;
  finishFor(holder, out, () => commit(out, steps));
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  process.stdout.write(JSON.stringify({ code, message }));
  process.exitCode = 1;
}
