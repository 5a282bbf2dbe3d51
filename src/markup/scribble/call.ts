import type { Context } from "../context.js";
import { dedentAt } from "../dedent.js";
import type { Flow } from "../flow.js";
import type { Wrapper } from "../nodes.js";
import type { Command, Piece } from "./syntax.js";

/** One use of a command, as its rule sees it. */
export interface Call {
  command: Command;
  context: Context;
  keywords: Map<string, Piece>;
  /** The data that are no keyword arguments. */
  positional: Piece[];
  /** The nodes for some pieces: by default the positional data, then the body. */
  flow(pieces?: Piece[]): Flow;
  /** The same pieces as bare text, with its white space. */
  literal(pieces?: Piece[]): string;
  /** Reports that the form, or part of it, cannot be shown. */
  unsupported(reason: string): void;
}

export type Rule = (call: Call) => Flow;

export const wrapping =
  (wrapper: Wrapper): Rule =>
  (call) =>
    wrapper(call.flow());

/** A run of data as its author wrote it, aligned. */
export function written(pieces: Piece[], { text }: Context): string {
  const [start, end] = [pieces[0]?.start ?? 0, pieces.at(-1)?.end ?? 0];
  return dedentAt(text.slice(start, end), text, start);
}

export function writtenLine(pieces: Piece[], context: Context): string {
  return written(pieces, context).replace(/\s+/g, " ");
}

/** The comment that ends a datum's line, where an example states what it expects. */
export function commentAfter(datum: Piece | undefined, { text }: Context): string {
  const comment = /[ \t]*;.*/y;
  comment.lastIndex = datum?.end ?? text.length;
  return comment.exec(text)?.[0].trimEnd() ?? "";
}

/** The code of a block: its body as text, or else its data as written, less the options that lead them. */
export function codeOf({ command, context, positional, literal }: Call): string {
  if (command.bodyStart !== undefined) return dedentAt(literal(command.body), context.text, command.bodyStart);
  const from = positional[0]?.start ?? command.end;
  return written(
    command.data.filter(({ start }) => start >= from),
    context,
  );
}
