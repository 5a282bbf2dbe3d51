import type { ListItem, RootContent } from "mdast";
import { type Context, markupParser } from "./context.js";
import { commonIndent, dedent, indentOf } from "./dedent.js";
import { extent, type Flow, paragraphBreak, placed, prose, toBlocks } from "./flow.js";
import { link, listItem, text } from "./nodes.js";

interface Line {
  text: string;
  start: number;
}

interface Block {
  type: "paragraph" | "indented" | "item";
  lines: Line[];
  /** Of an item in a numbered list. */
  number?: number;
}

const bullet = /^[ \t]*(?:[-*•]|(\d{1,3})[.)])[ \t]+(?=\S)/;
const inline =
  /``(?<words>[^`]{1,500}?)''|`(?<quoted>'?[^`'\s][^`'\n]*(?:\n[^`'\n]+)?)['`]|‘(?<curly>[^‘’\n]+)’|(?<url>\bhttps?:\/\/(?:\([^\s()<>"]*\)|[^\s()<>"]){0,10000}(?:\([^\s()<>"]*\)|[^\s()<>".,;:!?'\]]))|(?<capitals>(?<![\w*-])[A-Z][A-Z\d*/<>=+-]*[?!]?(?![\w-]))/g;

/** Paragraphs, indented blocks, lists, `` `name' `` as code, and a parameter's name in capitals as that parameter. */
export const plainParser = markupParser((context): RootContent[] => {
  const parameters = new Map(context.parameters?.map((name) => [name.toUpperCase(), name]));
  const flow: Flow = [];
  for (const { type, lines, number } of blocksOf(linesOf(context.text))) {
    const start = lines[0]?.start ?? 0;
    const end = (lines.at(-1)?.start ?? 0) + (lines.at(-1)?.text.length ?? 0);
    const position = context.span(start, end);
    if (type === "indented" || (type === "paragraph" && isLaidOut(lines))) {
      flow.push({ type: "code", value: dedent(lines.map((line) => line.text)), position });
      continue;
    }
    const marker = type === "item" ? (bullet.exec(lines[0]?.text ?? "")?.[0].length ?? 0) : 0;
    const words = phrases(start + marker, end, parameters, context);
    const nodes = type === "item" ? placed(listItem(words), position) : [...words, paragraphBreak];
    if (number === undefined) for (const node of nodes) flow.push(node);
    else addNumbered(flow, nodes as ListItem[], number);
  }
  return toBlocks(flow);
});

/** Each item keeps the number that its author gave it. */
function addNumbered(flow: Flow, items: ListItem[], number: number): void {
  const last = flow.at(-1);
  if (last?.type === "list" && number > 1) {
    last.children.push(...items);
    last.position = extent(last.children);
  } else
    flow.push({ type: "list", ordered: true, start: number, spread: false, children: items, position: extent(items) });
}

function linesOf(text: string): Line[] {
  let next = 0;
  return text.split("\n").map((line) => {
    const start = next;
    next += line.length + 1;
    return { text: line, start };
  });
}

/** A docstring's first line follows its quote mark, so the margin of its prose shows only in the later lines. */
function marginOf([first, ...rest]: Line[]): number {
  const later = rest.map((line) => line.text);
  const shared = commonIndent(later);
  if (!first?.text.trim()) return shared;
  const isProse = (line: string) => indentOf(line) === shared && /^\s*\p{L}/u.test(line);
  return later.some(isProse) && !first.text.trimEnd().endsWith(":") ? shared : Math.min(shared, indentOf(first.text));
}

function blocksOf(lines: Line[]): Block[] {
  const margin = marginOf(lines);
  const blocks: Block[] = [];
  let blanks: Line[] = [];
  let lastNumber = 0;
  for (const line of lines) {
    if (!line.text.trim()) {
      blanks.push(line);
      continue;
    }
    const open = blocks.at(-1);
    const indented = open !== undefined && indentOf(line.text) > margin + 1;
    const adjoins = blanks.length === 0;
    const introduced = open?.lines.at(-1)?.text.trimEnd().endsWith(":") ?? false;
    const [mark, digits] = bullet.exec(line.text) ?? [];
    const number = digits === undefined ? undefined : Number(digits);
    // A line may also start with the number that ends a sentence.
    const counts = number === 1 ? !adjoins || introduced || !open : number === lastNumber + 1;
    const isMarked = mark !== undefined && (number === undefined || counts);
    if (indented && open.type === "indented") for (const next of [...blanks, line]) open.lines.push(next);
    else if (isMarked && (!adjoins || introduced || open?.type !== "paragraph")) {
      blocks.push({ type: "item", lines: [line], number });
      lastNumber = number ?? lastNumber;
    } else if (indented && (!adjoins || (introduced && open.type === "paragraph")))
      blocks.push({ type: "indented", lines: [line] });
    else if (adjoins && open && open.type !== "indented") open.lines.push(line);
    else blocks.push({ type: "paragraph", lines: [line] });
    blanks = [];
  }
  return blocks;
}

/** Lines that would lose their sense if they were filled: a call with its result, a form, columns, a grammar. */
function isLaidOut(lines: Line[]): boolean {
  const texts = lines.map((line) => line.text.trim());
  if (texts.every((line) => /^\(.*\) *(?:-+>|=>) /.test(line))) return true;
  if (texts.length < 2) return false;
  const isStepped = new Set(lines.map((line) => indentOf(line.text))).size > 1;
  if (isStepped && /^\([^\sA-Z]/.test(texts[0] ?? "") && texts.at(-1)?.endsWith(")")) return true;
  const aligned = texts.filter((line) => /[^\s.:!?] {3,}\S|^(?:\||-+>|::=) |\+-{3}|^\S*> \(/.test(line));
  return aligned.length > 1 && aligned.length * 3 >= texts.length;
}

function phrases(start: number, end: number, parameters: Map<string, string>, context: Context): Flow {
  const source = context.text.slice(start, end);
  const parts: Flow[] = [];
  let from = 0;
  for (const match of source.matchAll(inline)) {
    const at = start + match.index;
    const { words, quoted, curly, url } = match.groups ?? {};
    const code = (quoted ?? curly)?.replace(/\s+/g, " ");
    let nodes: Flow | undefined;
    if (words) nodes = [text(`“${words.replace(/\s+/g, " ")}”`)];
    else if (code) nodes = [{ type: "inlineCode", value: code }];
    else nodes = url ? link(url, [], at, context) : parameter(match, parameters);
    if (!nodes) continue;
    parts.push(prose(source.slice(from, match.index), start + from, at, context));
    parts.push(placed(nodes, context.span(at, at + match[0].length)));
    from = match.index + match[0].length;
  }
  parts.push(prose(source.slice(from), start + from, end, context));
  return parts.flat();
}

function parameter({ 0: word, index, input }: RegExpExecArray, parameters: Map<string, string>): Flow | undefined {
  const before = input.slice(Math.max(index - 4, 0), index);
  const isArticle =
    word === "A" &&
    /(?:^|[.!?:])\s*$/.test(before) &&
    !/^ (?:is|and|or|must)\b/.test(input.slice(index + 1, index + 7));
  if (isArticle) return undefined;
  const name = parameters.get(word);
  if (name) return [{ type: "variable", value: name }];
  const stem = /[?!]$/.test(word) ? parameters.get(word.slice(0, -1)) : undefined;
  return stem ? [{ type: "variable", value: stem }, text(word.slice(-1))] : undefined;
}
