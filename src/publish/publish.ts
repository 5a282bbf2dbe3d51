import { copyFileSync, existsSync, linkSync, mkdirSync, renameSync, rmdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { foldersOf, planChanges } from "./changes.js";
import { digest } from "../digest.js";
import { explainDiskError } from "./disk-error.js";
import { withLock } from "./lock.js";
import { manifestName, printManifest, readManifest, type OutputFile } from "./manifest.js";

/** Puts the file `staged` at `url`; without one, removes what is there. `backup` keeps the file that was there. */
interface Step {
  url: string;
  staged?: string;
  backup?: string;
}

/**
 * Makes `out` hold these files, and none that an earlier build left. Everything is written aside first, then renamed
 * into place without a pause in which a signal could be handled; a failure undoes it all.
 */
export async function publish(out: string, files: OutputFile[]): Promise<void> {
  try {
    await withLock(out, (staging) => commit(out, stage(out, files, staging)));
  } catch (error) {
    throw explainDiskError(error, out);
  }
}

function stage(out: string, files: OutputFile[], staging: string): Step[] {
  const before = readManifest(out);
  const after = files.map(({ url, content, input, found }) => ({ url, digest: found ?? digest(content), input }));
  const { displaced, added, replaced, removed } = planChanges(out, files, before);
  let count = 0;
  const freePath = (): string => join(staging, String(count++));
  const remove = (url: string): Step => ({ url, backup: freePath() });
  const put = ({ url, content }: OutputFile): Step => {
    const staged = freePath();
    writeFileSync(staged, content);
    return { url, staged };
  };
  const replace = (file: OutputFile): Step => ({ ...put(file), backup: keepCopy(join(out, file.url), freePath()) });

  // Should the process die among the renames, this manifest tells the next build that both sites' files are its own.
  const both = [...before, ...after].map((entry) => ({ ...entry, input: undefined }));
  const interim = { url: manifestName, content: printManifest(both) };
  return [
    existsSync(join(out, manifestName)) ? replace(interim) : put(interim),
    ...displaced.map(remove),
    // Wherever this stops, the site works: each page has what it loads, and no link to a new page comes before all are
    // there, nor does an old page go while one that stays links to it.
    ...added.toSorted((a, b) => pagesLast(a.url, b.url)).map(put),
    ...replaced.map(replace),
    ...removed.toSorted((a, b) => pagesLast(b, a)).map(remove),
    put({ url: manifestName, content: printManifest(after) }),
  ];
}

function pagesLast(a: string, b: string): number {
  return Number(a.endsWith(".html")) - Number(b.endsWith(".html"));
}

function keepCopy(path: string, copy: string): string {
  try {
    linkSync(path, copy);
  } catch {
    // Not every file system has hard links.
    copyFileSync(path, copy);
  }
  return copy;
}

function commit(out: string, steps: Step[]): void {
  const done: Step[] = [];
  try {
    for (const step of steps) {
      if (step.staged) moveIn(out, step.url, step.staged);
      else if (step.backup) moveOut(out, step.url, step.backup);
      done.push(step);
    }
  } catch (error) {
    for (const { url, staged, backup } of done.reverse()) {
      if (backup) moveIn(out, url, backup);
      else if (staged) moveOut(out, url, staged);
    }
    throw error;
  }
}

function moveIn(out: string, url: string, from: string): void {
  mkdirSync(dirname(join(out, url)), { recursive: true });
  renameSync(from, join(out, url));
}

function moveOut(out: string, url: string, to: string): void {
  renameSync(join(out, url), to);
  try {
    for (const folder of foldersOf(url)) rmdirSync(join(out, folder));
  } catch {
    // The first folder that holds something else stays, and so do those around it.
  }
}
