import { expect, it } from "vitest";
import { firstSentence, plainText } from "../../src/markup/text.js";
import { parse } from "./sketch.js";

it("puts a blank line between blocks", () => {
  const { tree } = parse("markdown", "# T\n\nA *b*\nc.\n\n* d\n* e\n\n```\nf\n```");
  expect(plainText(tree.children)).toBe("T\n\nA b c.\n\nd\n\ne\n\nf");
});

it.each([
  ["\\title{T}\\author{A. N.}\\schemeblock{x}First one. Second.", "First one."],
  [
    "Like \\scheme{null? A} for (a . b), e.g. pairs... and more. Rest.",
    "Like null? A for (a . b), e.g. pairs... and more.",
  ],
  ["Below 2\\superscript{32}. Or so.", "Below 2^32."],
  ["Is it so? Yes.", "Is it so?"],
  ["word ".repeat(100), `${"word ".repeat(48).trim()}…`],
  [`a${"🌱".repeat(130)}`, `a${"🌱".repeat(119)}…`],
  ["\\section{Only}", ""],
])("summarises %j", (text, summary) => {
  expect(firstSentence(parse("scribble", text).tree)).toBe(summary);
});

it("leaves footnote marks out of a summary", () => {
  expect(firstSentence(parse("markdown", "As in 1984[^a].[^b] More.\n\n[^a]: A\n[^b]: B").tree)).toBe("As in 1984.");
});
