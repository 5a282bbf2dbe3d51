import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { packageFile } from "../../src/package-file.js";
import { folderWith } from "../project.js";

/** What `parendoc check` writes to standard error. */
function reportIn(cwd, variables = {}) {
  const env = { ...process.env, NO_COLOR: "", FORCE_COLOR: "", ...variables };
  const args = [packageFile("bin/parendoc.js"), "check", "--no-examples"];
  return spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" }).stderr;
}

it("escapes the control characters in a usage error", () => {
  expect(reportIn(folderWith({ "parendoc.json": '{ "a\\u001b[2J": 1 }' }))).toBe(
    'error: parendoc.json: unknown key "a\\x1b;[2J"\n',
  );
});
