// npm run bench -- CORPUS [--only corpus,guile,scale] [--runs N]
// Prints the tables of docs/performance.md, as Markdown.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { generateLibraries } from "./generate.js";
import { median, middle } from "./measure.js";
import { coldBuild, devEdits, docEditors, libraryAdders, rebuild, run, workplace } from "./parendoc.js";
import { chibiDoc, guileHtml, guileModules, guileRead, isOnPath } from "./peers.js";

const options = { only: { type: "string", default: "corpus,guile,scale" }, runs: { type: "string", default: "3" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const parts = { corpus: benchCorpus, guile: benchGuile, scale: benchScale };
const [chosen, runs] = [values.only.split(","), Number(values.runs)];
if (positionals.length !== 1 || !chosen.every((part) => part in parts) || !(runs >= 1)) {
  console.error("usage: npm run bench -- CORPUS [--only corpus,guile,scale] [--runs N]");
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "parendoc-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const ratios = [];
const builds = new Map();
const time = ({ seconds }) => `${seconds.toFixed(seconds < 3 ? 2 : 1)} s`;
const megabytes = (bytes) => (bytes ? `${Math.round(bytes / 1e6)} MB` : "not measured");
const extract = (place, sources) => run(place, "extract", "--no-examples", sources);
const librariesOf = ({ stdout }) => JSON.parse(stdout).libraries;

for (const part of chosen) {
  console.error(`Measuring: ${part}`);
  await parts[part]();
}
console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}; runs of each: ${runs}.`,
);
printTable(["Work", "parendoc", "Compared with", "Ratio", "Target", "Met"], ratios);
printStages();

function compare(work, ours, other, ratio, sign, bound) {
  const met = { "≥": ratio >= bound, ">": ratio > bound, "≤": ratio <= bound }[sign];
  const shown = (number) => String(Number(number.toPrecision(3)));
  ratios.push([work, ours, other, shown(ratio), `${sign} ${shown(bound)}`, met ? "yes" : "no"]);
}

async function benchCorpus() {
  const corpus = resolve(process.env.INIT_CWD ?? ".", positionals[0]);
  const sources = join(scratch, "corpus");
  cpSync(corpus, sources, { recursive: true });
  const cold = await median(runs, () => coldBuild(scratch, sources));
  const libraries = librariesOf(await extract(cold.place, sources));
  const work = `Cold build of the corpus, ${libraries.length} libraries`;
  const peer = isOnPath("chibi-doc") && (await chibiDoc(corpus, libraries, 15));
  if (peer) {
    const other = `\`chibi-doc\`: ${time(peer)}, at ${time({ seconds: peer.each })} each for a sample of ${peer.sample}`;
    compare(work, time(cold), other, peer.seconds / cold.seconds, "≥", 30);
  } else ratios.push([work, time(cold), "no `chibi-doc` that reads it", "", "", ""]);

  const editors = docEditors(cold.place, libraries, 9);
  const again = await median(runs, () => rebuild(cold.place, sources, editors[4]));
  compare("Build after one edited doc", time(again), "the cold build", cold.seconds / again.seconds, "≥", 3);
  const edits = await devEdits(cold.place, sources, [...editors, ...libraryAdders(sources, 3)]);
  const added = middle(edits.splice(editors.length));
  const shown = middle(edits);
  compare("An edit showing under `dev`", time(shown), "the cold build", cold.seconds / shown.seconds, "≥", 20);
  const slowest = { seconds: Math.max(...edits.map(({ seconds }) => seconds)) };
  for (const [work, result] of Object.entries({
    "The slowest of those edits": slowest,
    "A new library showing under `dev`": added,
  }))
    ratios.push([work, time(result), "the cold build", (cold.seconds / result.seconds).toPrecision(3), "", ""]);
  builds.set("Corpus, cold", cold).set("Corpus, one edit", again);
}

async function benchGuile() {
  if (!isOnPath("guile")) return console.error("guile is not on PATH");
  const sources = guileModules();
  // These are short, so they take turns: a slow spell of the machine then falls on both.
  const [ours, theirs] = [[], []];
  for (let n = 0; n < 5 * runs; n++) {
    ours.push(await extract(workplace(scratch), sources));
    theirs.push(await guileRead(sources));
  }
  const [extracted, read] = [middle(ours), middle(theirs)];
  const libraries = librariesOf(extracted);
  const cold = await median(runs, () => coldBuild(scratch, sources));
  const html = await guileHtml(scratch, libraries);
  const work = `Cold build of Guile's ${libraries.length} modules`;
  const other = `\`(texinfo reflection)\`: ${time(html)} for ${html.pages} pages`;
  compare(work, time(cold), other, html.seconds / cold.seconds, ">", 1);
  const ratio = extracted.seconds / read.seconds;
  compare("`extract --no-examples` of those", time(extracted), `Guile's \`read\`: ${time(read)}`, ratio, "≤", 3);
  builds.set("Guile, cold", cold);
}

async function benchScale() {
  const sizes = [300, 3000];
  const results = [];
  for (const size of sizes) {
    const sources = join(scratch, `generated-${size}`);
    generateLibraries(sources, size);
    results.push(await coldBuild(scratch, sources));
    builds.set(`${size} generated`, results.at(-1));
  }
  const [small, large] = results;
  const [base, work] = [`${sizes[0]} libraries`, `${sizes[1]} generated libraries`];
  compare(`${work}: time`, time(large), `${base}: ${time(small)}`, large.seconds / small.seconds, "≤", 11);
  const outputs = [megabytes(large.output), `${base}: ${megabytes(small.output)}`];
  compare(`${work}: output`, ...outputs, large.output / small.output, "≤", 11);
  if (large.bytes) compare(`${work}: peak memory`, megabytes(large.bytes), "2 GB", large.bytes / 2e9, "≤", 1);
}

/** A stage lasts from its line in the build's log to the next stage's. */
function stageTimes({ lines, seconds }) {
  const starts = new Map([["Starting", 0]]);
  for (const { text, at } of lines) {
    const stage = /^([A-Z][a-z]+ing[a-z ]*?)(?:\W*\d+\W+\d+)?\W*$/.exec(text)?.[1];
    if (stage && !starts.has(stage)) starts.set(stage, at);
  }
  const ends = [...starts.values(), seconds].slice(1);
  return new Map([...starts].map(([stage, start], n) => [stage, time({ seconds: ends[n] - start })]));
}

function printStages() {
  const results = [...builds.values()];
  const columns = results.map(stageTimes);
  const stages = new Set(columns.flatMap((column) => [...column.keys()]));
  printTable(
    ["Stage", ...builds.keys()],
    [
      ...[...stages].map((stage) => [stage, ...columns.map((column) => column.get(stage) ?? "")]),
      ["Whole build", ...results.map(time)],
      ["Peak memory", ...results.map(({ bytes }) => megabytes(bytes))],
    ],
  );
}

function printTable(head, rows) {
  const widths = head.map((_, n) => Math.max(...[head, ...rows].map((row) => row[n].length)));
  const lines = [head, widths.map((width) => "-".repeat(width)), ...rows];
  console.log(`\n${lines.map((row) => `| ${row.map((cell, n) => cell.padEnd(widths[n])).join(" | ")} |`).join("\n")}`);
}
