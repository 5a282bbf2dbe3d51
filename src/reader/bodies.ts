// Most of any source is the bodies of procedures, of which docs need almost nothing. Building no datums for them saves
// a third of the time and memory of reading, so they can be left unread until they are asked for.
import { isSymbol } from "./datum.js";
import { matchEnd } from "./lexemes.js";
import type { Frame } from "./parser.js";
import type { Scanner } from "./scanner.js";
import { shallowDepth } from "./shallow.js";

/** No unread form lies deeper than this. */
export const deepestBody = 12;

/** Within these a form is code, and neither data nor a macro's template or operand. */
const containers = new Set(
  `begin define-library library module cond-expand eval-when define define-syntax lambda case-lambda let let* letrec
   letrec*`.split(/\s+/),
);
/** Lists with no meaning of their own stand within these, down to this depth: clauses and bindings. */
const clauseDepths = new Map(
  Object.entries({ "cond-expand": 1, "case-lambda": 1, let: 2, "let*": 2, letrec: 2, "letrec*": 2 }),
);
const procedureDefiners = new Set(
  "define define* define-public define*-public define-inlinable define-macro define-method".split(" "),
);
const explicitDoc = /\s*doc/iy;
/** Symbols that need no closer look. */
const plainSymbols = /(?:\s*[a-z][\w?!*<>=:/-]*(?=[\s()])){0,50}/y;

function headIn(frame: Frame | undefined): string {
  const first = frame?.opener === "(" ? frame.items[0] : undefined;
  return isSymbol(first) ? first.name : "";
}

/** Whether the next item of `frame` is in the body of a procedure. */
export function isInBody(frame: Frame, outer: Frame[]): boolean {
  if (outer.length > deepestBody - 2 || frame.dot !== undefined || !isPastFormals(frame, outer)) return false;
  if (isSymbol(frame.items.at(-1), ":")) return false;
  let clauses = 0;
  for (let index = 1; index < outer.length; index++) {
    const around = headIn(outer[index]);
    if (containers.has(around)) clauses = clauseDepths.get(around) ?? 0;
    else if (outer[index]?.opener !== "(" || --clauses < 0 || /syntax|quote|macro/.test(around)) return false;
  }
  return true;
}

function isPastFormals(frame: Frame, outer: Frame[]): boolean {
  const { items, opener } = frame;
  if (items.length === 0) return false;
  if (opener === "(" && headIn(outer[outer.length - 1]) === "case-lambda") return true;
  const head = items.length > 1 ? headIn(frame) : "";
  return head === "lambda" || (items[1]?.type === "list" && procedureDefiners.has(head));
}

/** An open list within one that is skipped. After its dot, exactly one datum may come. */
interface Level {
  closer: string;
  room: number;
}

/**
 * Moves the scanner from a `(` past its list, and returns true. When the list holds a doc or a directive, is deep or
 * may be damaged, the scanner stays, so that the parser meets that itself.
 */
export function skipList(scanner: Scanner, text: string): boolean {
  const { end } = scanner;
  if (matchEnd(explicitDoc, text, end) < 0 && skipsPlainly(scanner, text)) return true;
  scanner.end = end;
  return false;
}

function skipsPlainly(scanner: Scanner, text: string): boolean {
  const outer: Level[] = [];
  let level: Level | undefined = { closer: ")", room: Infinity };
  let wantsDatum = false;
  while (level) {
    if (level.room === Infinity && !wantsDatum) scanner.end = matchEnd(plainSymbols, text, scanner.end);
    if (!scanner.next() || scanner.unclosed) return false;
    const { type, start } = scanner;
    if (type === "comment") {
      if (text[start] === ";") continue;
      return false;
    } else if (type === "prefix") {
      if (text.startsWith("#;", start) || text.startsWith("#+", start)) return false;
    } else if (type === "dot") {
      if (wantsDatum || level.room !== Infinity) return false;
      level.room = 1;
    } else if (type === "close") {
      if (wantsDatum || text[start] !== level.closer) return false;
      level = outer.pop();
    } else if (level.room-- === 0) return false;
    else if (type === "open") {
      if (outer.push(level) >= shallowDepth - deepestBody) return false;
      level = { closer: text[start] === "[" ? "]" : ")", room: Infinity };
    }
    wantsDatum = type === "prefix" || type === "dot";
  }
  return true;
}
