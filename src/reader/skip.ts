import { deepestBody } from "./bodies.js";
import { matchEnd } from "./lexemes.js";
import type { Scanner } from "./scanner.js";
import { shallowDepth } from "./shallow.js";

const explicitDoc = /\s*doc/iy;

/** Code that reads the same in every dialect and cannot be damaged, with its lists down to a depth. */
function plainCode(depth: number): string {
  const words = String.raw`[ \t\n\w?!*<>=:/+%&^~$-]*`;
  const others = String.raw`;[^\n]*\n|"[^"\\]*"|['${"`"},](?=[a-z(])|#[tf](?=[\s)])|#:(?=[a-z])`;
  return `${words}(?:(?:${others}${depth > 0 ? String.raw`|\(${plainCode(depth - 1)}\)` : ""})${words}){0,40}`;
}

const plainDepth = 4;
/** One match passes over what would be dozens of tokens. It never ends within one. */
const plainRun = new RegExp(String.raw`(?:${plainCode(plainDepth)}(?<=[\s()]))?`, "y");
const deepestSkipped = shallowDepth - deepestBody - plainDepth;
const unlimited = -1;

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
  // For each open list: its closer, and how many more datums it may have, which is one after a dot.
  const closers = [")"];
  const room = [unlimited];
  let wantsDatum = false;
  for (let top = 0; top >= 0;) {
    const left = room[top] as number;
    if (left === unlimited && !wantsDatum) scanner.end = matchEnd(plainRun, text, scanner.end);
    if (!scanner.next() || scanner.unclosed) return false;
    const { type, start } = scanner;
    if (type === "comment") {
      if (text[start] === ";") continue;
      return false;
    } else if (type === "prefix") {
      if (text.startsWith("#;", start) || text.startsWith("#+", start)) return false;
    } else if (type === "dot") {
      if (wantsDatum || left !== unlimited) return false;
      room[top] = 1;
    } else if (type === "close") {
      if (wantsDatum || text[start] !== closers[top--]) return false;
    } else if (left === 0) return false;
    else if (left === 1) room[top] = 0;
    if (type === "open") {
      if (++top >= deepestSkipped) return false;
      closers[top] = text[start] === "[" ? "]" : ")";
      room[top] = unlimited;
    }
    wantsDatum = type === "prefix" || type === "dot";
  }
  return true;
}
