import { expect, it } from "vitest";
import { blocks, parse, problems } from "./sketch.js";

const texinfo = (text) => blocks("texinfo", text);

it("reads inline commands and escapes", () => {
  expect(
    texinfo('@var{x} @code{@{a@}} @samp{s} @dfn{d} @acronym{AB, A B} a@@b.org c@d.org @dots{} @result{} G@"odel'),
  ).toEqual([
    'paragraph(variable("x"), " ", inlineCode("{a}"), " ", inlineCode:text("s"), " ", emphasis("d"), " AB (A B) a@b.org c@d.org … ⇒ Gödel")',
  ]);
});

it("reads links and references", () => {
  expect(texinfo("@uref{https://example.org, the site}. @xref{Ports,,, guile, The Manual}.")).toEqual([
    'paragraph(link:https://example.org("the site"), ". See “Ports” in ", emphasis("The Manual"), ".")',
  ]);
});

it("keeps the lines of code blocks", () => {
  expect(texinfo("Use:\n@lisp\n  (f @var{x}\n     `(,@y))\n  @result{} 1\n@end lisp\nDone. @c really")).toEqual([
    'paragraph("Use:")',
    'code:scheme("(f x\\n   `(,@y))\\n⇒ 1")',
    'paragraph("Done.")',
  ]);
});

it("reads lists and tables", () => {
  expect(
    texinfo("@enumerate\n@item a\nb\n@item\nc\n@end enumerate\n@table @code\n@item x\n@itemx y\nBoth.\n@end table"),
  ).toEqual([
    'list:ordered(listItem(paragraph("a b")), listItem(paragraph("c")))',
    'termList(term(inlineCode("x")), term(inlineCode("y")), termDescription(paragraph("Both.")))',
  ]);
});

it("reads definitions", () => {
  expect(
    texinfo("@deffn {Scheme Syntax} twice body @dots{}\n@deffnx {Scheme Syntax} twice\nRuns.\n@end deffn"),
  ).toEqual(['described:syntax("(twice body …)", "(twice)", paragraph("Runs."))']);
});

it("names a typed definition after its function, not its type", () => {
  const { tree } = parse("texinfo", "@deftypefn {Library Function} {char *} dig (int n)\n@end deftypefn");
  expect(tree.children[0]).toMatchObject({ name: "dig", signatures: ["char * dig (int n)"] });
});

it("breaks a line of a display at @*", () => {
  expect(texinfo("@display\na@*b\n@end display")).toEqual(['code:text("a\\nb")']);
});

it("keeps the text of damaged markup, and says where it is", () => {
  const text = "@nope{a}\n@itemize\n@item @emph{b";
  expect(texinfo(text)).toEqual(['paragraph("a")', 'list(listItem(paragraph(emphasis("b"))))']);
  expect(problems("texinfo", text).sort()).toEqual([
    "1:1 markup-unknown-command",
    "2:1 markup-unclosed",
    "3:7 markup-unclosed",
  ]);
});

it("lets a block open at the end of a line", () => {
  expect(texinfo("Thus: @lisp\n(f)\n@end lisp")).toEqual(['paragraph("Thus:")', 'code:scheme("(f)")']);
});

it("takes a bare @end for the end of the open block, with one warning", () => {
  const text = "@itemize\n@item a\n@end\nAfter.";
  expect([texinfo(text).at(-1), problems("texinfo", text)]).toEqual(['paragraph("After.")', ["3:1 markup-unclosed"]]);
});
