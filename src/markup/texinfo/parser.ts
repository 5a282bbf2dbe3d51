import { type Context, markupParser, structureLimit } from "../context.js";
import { type Flow, hoist, placed, prose, toBlocks } from "../flow.js";
import { text } from "../nodes.js";
import { blockRules, lineRules, rawRules } from "./block-commands.js";
import type { Rule } from "./call.js";
import { glyphOf, inlineRules } from "./inline-commands.js";
import { type Command, type FormOf, type Piece, readTexinfo } from "./read.js";

/** Whether `@name{...}` is Texinfo. */
export function isTexinfoCommand(name: string): boolean {
  return inlineRules.has(name) || glyphOf.has(name);
}

const formOf: FormOf = (name) =>
  blockRules.has(name) ? "block" : lineRules.has(name) ? "line" : rawRules.has(name) ? "raw" : undefined;

export const texinfoParser = markupParser((context) =>
  hoist(toBlocks(convert(readTexinfo(context, formOf), context, 0))),
);

function convert(pieces: Piece[], context: Context, depth: number): Flow {
  return pieces.flatMap((piece) => {
    const { start, end } = piece;
    if (piece.type === "text" || depth >= structureLimit) return prose(textOf([piece]), start, end, context);
    const flow = ruleOf(piece)({
      command: piece,
      context,
      flow: (inner = piece.body) => convert(inner, context, depth + 1),
      literal: (inner = piece.body) => textOf(inner),
    });
    return placed(flow, context.span(start, end));
  });
}

function ruleOf({ name, form }: Command): Rule {
  const glyph = glyphOf.get(name);
  if (glyph) return ({ flow }) => [text(glyph), ...flow()];
  return (
    (form === "brace" ? inlineRules.get(name) : (blockRules.get(name) ?? lineRules.get(name) ?? rawRules.get(name))) ??
    unknown
  );
}

const unknown: Rule = ({ command, context, flow }) => {
  const hint = "Its text is kept. For a literal @, write @@";
  context.warn("markup-unknown-command", `unknown Texinfo command @${command.name}`, command.start, hint);
  return flow();
};

function textOf(pieces: Piece[]): string {
  const pending = pieces.toReversed();
  let result = "";
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    if (piece.type === "text") result += piece.value;
    else {
      result += piece.name === "*" ? "\n" : (glyphOf.get(piece.name) ?? "");
      for (const child of [...piece.argument, ...piece.body].reverse()) pending.push(child);
    }
  }
  return result;
}
