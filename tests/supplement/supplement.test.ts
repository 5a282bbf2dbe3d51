import { describe, expect, test } from "vitest";
import type { Entry } from "../../src/model.js";
import { docsOf, inLibrary, libraryIn, problemsOf, projectOf, signaturesOf } from "../project.js";

const typesOf = (entry: Entry | undefined) =>
  entry?.signatures.map(
    ({ text, parameters, returns }) => `${text} ${parameters.map(({ type }) => type ?? "-").join(" ")} => ${returns}`,
  );

async function typed(exports: string, body: string, types: string) {
  const project = await projectOf(
    { "t.sld": inLibrary(exports, body), "t.types": types },
    { signatures: { "(t)": "t.types" } },
  );
  return { ...libraryIn(project, "(t)"), problems: problemsOf(project) };
}

describe("index.scheme.org's format", () => {
  test("gives types, tags and details, while names stay the source's", async () => {
    const types = `(((name . "f") (signature lambda ((procedure? pred) (list? l1) (list? l2) ...) boolean?)
      (subsigs (pred (lambda (obj) *))) (tags pure) (desc . "Theirs.")))`;
    const { entry } = await typed("f", ";;> Ours.\n(define (f ok? ls . more) 1)", types);
    expect(typesOf(entry.f)).toEqual(["(f ok? ls . more) procedure? list? list? => boolean?"]);
    expect(entry.f).toMatchObject({
      tags: ["pure"],
      details: [{ name: "ok?", text: "(obj) → *" }],
      doc: { text: "Ours." },
    });
  });

  test("joins cases, and supplies what the source lacks", async () => {
    const types = `(((group ((name . "f") (signature case-lambda (((list? x)) list?) (((vector? x) (integer? n)) vector?)))
      ((name . "in-c") (signature lambda ((char? c)) integer?))) (desc . "Both."))
      ((name . "m") (signature syntax-rules () ((_ x ...) list?))) ((name . "v") (signature value char?)))`;
    const library = await typed("v f in-c m", "(define* (f seq #:optional k) 1)", types);
    expect(library.entries.flatMap(typesOf)).toEqual([
      "(f seq [k]) (or list? vector?) integer? => (or list? vector?)",
      "(in-c c) char? => integer?",
      "(m x ...)  => list?",
    ]);
    expect([library.outline, library.entry.v?.type]).toEqual([[{ type: "entries", names: ["f", "in-c"] }], "char?"]);
  });

  test("a wrong name, arity or format is reported at its line", async () => {
    const library = await typed(
      "f",
      "(define (f a) 1)",
      '(((name . "g") (signature value x))\n((name . "f") (signature lambda ((a? a) b) *)))\n42',
    );
    expect([library.problems, typesOf(library.entry.f)]).toEqual([
      ["t.types:1 not-exported", "t.types:2 arity", "t.types:3 types-format"],
      ["(f a) - => undefined"],
    ]);
  });
});

test.each(["", "; To do.\n"])("a file of types that holds only %j is reported", async (types) => {
  expect((await typed("f", "", types)).problems).toEqual(["t.types:1 types-format"]);
});

test("vonuvoli's format, with cases, repeats, optionals, aliases and other libraries' names", async () => {
  const types = `(library (identifier x) (definitions
    (sum (type procedure) (export t) (alias plus add) (signature (() -> ((&constant 0))) ((number 2...) -> number))
      (description #<<<
          Adds \`them\`, see [more](#more).
      >>>#))
    (pad (type converter) (export t) (signature (((text string) &optional integer) -> (string integer))))
    (all (type procedure) (export t) (signature (any -> any)))
    (elsewhere (type procedure) (export u) (signature (() -> ())))))`;
  const library = await typed("sum plus pad all", "(define (pad s . o) (let ((n (if (pair? o) (car o) 1))) s))", types);
  expect(library.entries.filter(({ name }) => name !== "plus").flatMap(typesOf)).toEqual([
    "(sum)  => 0",
    "(sum number number number ...) number number number => number",
    "(pad s [n]) string integer => (values string integer)",
    "(all any) any => any",
  ]);
  expect([docsOf(library).plus, library.problems]).toEqual(["Adds them, see more.", []]);
});

describe("specifications", () => {
  async function specified(html: string, exports = "f g") {
    const specs = { "(t)": { file: "t.html", url: "https://example.org/t.html" } };
    const project = await projectOf(
      { "t.sld": inLibrary(exports, ";;> Ours.\n(define (own a) a)"), "t.html": `<title>Spec 1</title>${html}` },
      { specs },
    );
    return { ...libraryIn(project, "(t)"), problems: problemsOf(project) };
  }

  test.each([
    [
      '<dl><dt id="A"><code class="proc-def">f</code><var> x -&gt; y</var><dt><a name="B"></a><code class="proc-def">g&nbsp;</code> z<dd class="proc-def">Text.</dl>',
    ],
    [
      '<p id="A"><span class="def proc">(f x)</span> → y</p><p id="B"><span class="h-proc-def">(g z)</span></p><p>Text.</p><h2>Next</h2><p>No.</p>',
    ],
    ['<a name="A"></a><div class="def-proc">f x =&gt; y</div><div class="def-syntax" id="B">(g z)</div>Text.'],
    [
      '<p><a href="#A">f</a></p><p>Procedure: <a name="A">f</a> <var>x</var> → y</p><p><a name="B">(g z)</a></p><p>Text.</p>',
    ],
  ])("%s", async (html) => {
    const library = await specified(html);
    expect([signaturesOf(library), docsOf(library), library.entry.f?.signatures[0]?.returns]).toEqual([
      ["(f x)", "(g z)"],
      { f: "Text.", g: "Text." },
      "y",
    ]);
    expect(library.entries.map(({ spec }) => spec)).toEqual(
      ["A", "B"].map((id) => ({ title: "Spec 1", url: `https://example.org/t.html#${id}`, quoted: true })),
    );
  });

  test("a description may run on from its call", async () => {
    const library = await specified(
      '<p><code class="def proc">(f a)</code> Compares.</p><p id="g">(g)</p><p>Other.</p>',
    );
    expect([docsOf(library), signaturesOf(library)]).toEqual([{ f: "Compares.", g: "Other." }, ["(f a)", "(g)"]]);
  });

  test("a documented entry only links back", async () => {
    const { entry } = await specified('<p id="own">(own b)</p><p>Theirs.</p>', "own");
    expect(entry.own).toMatchObject({
      doc: { text: "Ours." },
      signatures: [{ text: "(own a)" }],
      spec: { url: "https://example.org/t.html#own", quoted: false },
    });
  });

  test("descriptions are sanitized, and their links made absolute", async () => {
    const { entry } = await specified(
      '<p id="f">(f)</p><p onclick="x()">A <script>x()</script><a href="javascript:x()">b</a> <a href="#c">c</a><img src=x onerror=x()></p>',
    );
    expect(entry.f?.doc?.tree.children).toEqual([
      {
        type: "paragraph",
        children: [
          { type: "text", value: "A b " },
          { type: "link", url: "https://example.org/t.html#c", children: [{ type: "text", value: "c" }] },
        ],
      },
    ]);
  });

  test("a file that defines nothing is reported", async () =>
    expect((await specified("<p>Hello</p>")).problems).toEqual(["t.html:1 spec-format"]));
});
