import { expect, test } from "vitest";
import { libraryOf } from "../project.js";

test.each([
  ["(f a [b])", "(define (f a . o) o)", []],
  ["(f x ...)", "(define (f x . more) x)", []],
  ["(f a [b 1])", "(define* (f a #:optional b) a)", []],
  ["(f a b c)", "(define (f . o) (let ((a (and (pair? o) (car o)))) a))", []],
  ["(f a b)", "(define f (case-lambda ((a) 1) ((a b) 2)))", []],
  ["(f a b)", "(define (f a) a)", ["t.sld:2 arity"]],
  ["(f [a])", "(define (f a) a)", ["t.sld:2 arity"]],
  ["(f a . more)", "(define (f a) a)", ["t.sld:2 arity"]],
  ["(g a)", "(define (f a) a)", ["t.sld:2 not-exported"]],
])("the signature %s before %s", async (signature, definition, problems) => {
  expect((await libraryOf("f", `;;> \\procedure{${signature}}\n;;> Doc.\n${definition}`)).problems).toEqual(problems);
});

test("coverage counts a record's parts under its doc", async () => {
  const body = ";;> R.\n(define-record-type r (make-r) r?) (define x 1)";
  expect((await libraryOf("r make-r r? x", body, { minCoverage: 75 })).problems).toEqual([]);
  expect((await libraryOf("r make-r r? x", body, { minCoverage: 76 })).problems).toEqual(["t.sld:1 coverage"]);
});

test("coverage that equals a fractional minimum meets it", async () => {
  const names = Array.from({ length: 250 }, (_, n) => `x${n}`);
  const body = names.map((name, n) => `${n < 161 ? ";;> X." : ""}\n(define ${name} 1)`).join("\n");
  expect((await libraryOf(names.join(" "), body, { minCoverage: 64.4 })).problems).toEqual([]);
  expect((await libraryOf(names.join(" "), body, { minCoverage: 64.5 })).problems).toEqual(["t.sld:1 coverage"]);
});

test("a code can be silenced", async () => {
  expect((await libraryOf("", ";;> \\procedure{(g)} \\odd{x}", { silence: ["not-exported"] })).problems).toEqual([
    "t.sld:2 markup-unknown-command",
  ]);
});
