// The commands that take a line, or run to `@end`.
import type { Heading } from "mdast";
import type { Described, Term, TermDescription } from "../../doc-tree.js";
import type { Kind } from "../../model.js";
import { dedent } from "../dedent.js";
import { type Flow, isBlank, paragraphBreak, placed, toBlocks, toPhrasing } from "../flow.js";
import * as node from "../nodes.js";
import { ruleTable } from "../rule-table.js";
import type { Call, Rule } from "./call.js";
import type { Command, Piece } from "./read.js";

const code =
  (lang?: string): Rule =>
  ({ literal }) => [{ type: "code", lang, value: dedent(literal().split("\n")) }];

const heading =
  (depth: Heading["depth"]): Rule =>
  ({ command, flow }) =>
    node.heading(depth)(flow(command.argument));

function isNamed(piece: Piece, names: RegExp): piece is Command {
  return piece.type === "command" && names.test(piece.name);
}

/** Cuts pieces before each command with one of the names. The first part has no such `mark`. */
function cutAt(pieces: Piece[], names: RegExp): { mark?: Command; pieces: Piece[] }[] {
  const parts: ReturnType<typeof cutAt> = [{ pieces: [] }];
  for (const piece of pieces) {
    if (isNamed(piece, names)) parts.push({ mark: piece, pieces: [] });
    else parts.at(-1)?.pieces.push(piece);
  }
  return parts;
}

const items = /^(?:itemx?|headitem)$/;

const list =
  (ordered: boolean): Rule =>
  ({ command, context, flow }) =>
    node.list(ordered)(
      cutAt(command.body, items).flatMap(({ mark, pieces }) => {
        if (!mark) return flow(pieces);
        const item = node.listItem([...flow(mark.argument), node.text(" "), ...flow(pieces)]);
        return placed(item, context.span(mark.start, (pieces.at(-1) ?? mark).end));
      }),
    );

/** The argument of `@table` is the command that styles its terms. */
function table({ command, context, flow, literal }: Call): Flow {
  const style = /^@(code|samp|var|file|option|env|command|kbd|emph|strong|dfn)\b/.exec(literal(command.argument))?.[1];
  const [lead, ...rows] = cutAt(command.body, items);
  const children = rows.flatMap(({ mark = command, pieces }): (Term | TermDescription)[] => {
    const styled: Piece[] = style ? [{ ...mark, form: "brace", name: style, body: mark.argument }] : mark.argument;
    const term: Term = {
      type: "term",
      children: toPhrasing(flow(styled)),
      position: context.span(mark.start, mark.end),
    };
    const description = flow(pieces);
    if (description.every(isBlank)) return [term];
    const position = context.span(mark.end, (pieces.at(-1) ?? mark).end);
    return [term, { type: "termDescription", children: toBlocks(description), position }];
  });
  return [...flow(lead?.pieces), { type: "termList", children }];
}

function multitable({ command, flow }: Call): Flow {
  const rows = cutAt(command.body, items).flatMap(({ mark, pieces }) => {
    if (!mark) return flow(pieces);
    const cells = cutAt([...mark.argument, { ...mark, type: "text", value: " " }, ...pieces], /^tab$/);
    const wrap = mark.name === "headitem" ? node.headerCell : node.tableCell;
    return node.tableRow(cells.flatMap((cell) => wrap(flow(cell.pieces))));
  });
  return node.table(rows);
}

const categories: [RegExp, Kind][] = [
  [/syntax|macro|special/i, "syntax"],
  [/parameter/i, "parameter"],
  [/record|class|type/i, "record"],
  [/variable|constant|option/i, "variable"],
];

/** `@deffn {Scheme Procedure} name arguments`. Commands such as `@defun` imply their category. */
const definition =
  (implied?: Kind): Rule =>
  ({ command, flow, literal }) => {
    const isExtra = (piece: Piece) => isNamed(piece, /^def[a-z]+x$/);
    const heads = [command, ...command.body.filter(isExtra)].map(({ argument }) => {
      const line = literal(argument).replace(/\s+/g, " ").trim();
      const category = implied ? "" : (/^(?:\{[^}]*\}|\S*) ?/.exec(line)?.[0] ?? "");
      const words = line.slice(category.length).replace(/[{}]/g, "");
      const fallback = /^def(?:vr|tp)/.test(command.name) ? "variable" : "procedure";
      const kind: Kind = implied ?? categories.find(([pattern]) => pattern.test(category))?.[1] ?? fallback;
      // `@deftypefn` writes a C prototype, whose name follows the type of its result.
      if (command.name === "deftypefn")
        return {
          kind,
          name:
            words
              .replace(/ ?\(.*/, "")
              .split(/[ *]/)
              .at(-1) ?? "",
          signature: words,
        };
      const called = (kind === "procedure" || kind === "syntax") && !words.startsWith("(") && !/^\{C /.test(category);
      return { kind, name: /[^\s()]+/.exec(words)?.[0] ?? "", signature: called ? `(${words})` : words };
    });
    const described: Described = {
      type: "described",
      kind: heads[0]?.kind ?? "unknown",
      name: heads[0]?.name ?? "",
      signatures: heads.map(({ signature }) => signature),
      contracts: [],
      children: toBlocks(flow(command.body.filter((piece) => !isExtra(piece)))),
    };
    return [described];
  };

/** Their bodies are not read as Texinfo. */
export const rawRules = ruleTable<Rule>({
  verbatim: code("text"),
  "ignore tex html": () => [],
});

export const blockRules = ruleTable<Rule>({
  "example smallexample": code(),
  "lisp smalllisp": code("scheme"),
  "display smalldisplay format smallformat": code("text"),
  "quotation smallquotation indentedblock": ({ command, flow }) =>
    node.blockquote([...node.marked("strong")(flow(command.argument)), node.text(" "), ...flow()]),
  "group cartouche flushleft flushright raggedright ifnottex ifinfo ifhtml": ({ flow }) => flow(),
  "iftex ifnotinfo ifnothtml menu": () => [],
  itemize: list(false),
  enumerate: list(true),
  "table ftable vtable": table,
  multitable,
  "deffn defvr deftp deftypefn": definition(),
  defun: definition("procedure"),
  "defmac defspec": definition("syntax"),
  "defvar defopt": definition("variable"),
});

export const lineRules = ruleTable<Rule>({
  "chapter unnumbered majorheading chapheading section heading unnumberedsec": heading(2),
  "subsection subheading unnumberedsubsec": heading(3),
  "subsubsection subsubheading unnumberedsubsubsec": heading(4),
  center: ({ command, flow }) => node.division("centered")(flow(command.argument)),
  "item itemx headitem exdent deffnx defvrx deftpx deftypefnx defunx defmacx defspecx defvarx defoptx": ({
    command,
    flow,
  }) => [paragraphBreak, ...flow(command.argument), node.text(" ")],
  "noindent indent": ({ command, flow }) => [...flow(command.argument), node.text(" ")],
  "cindex findex vindex kindex pindex tindex node sp page need bye": () => [],
});
