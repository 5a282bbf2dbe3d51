import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { needs } from "../programs.js";
import { docsOf, folderWith, libraryIn, namesOf, problemsOf, projectIn, projectOf, signaturesOf } from "../project.js";

const inner = "(define-library (inner) (export %f g) (begin\n;;> F.\n(define (%f x) x) (define (g) 1)))";
const conditions = ({ entries }: ReturnType<typeof libraryIn>) =>
  Object.fromEntries(entries.map(({ name, condition }) => [name, condition]));

describe("R7RS", () => {
  test("re-exports are followed through import sets, and say where they come from", async () => {
    const project = await projectOf({
      "inner.sld": inner,
      "mid.sld": "(define-library (mid) (import (rename (prefix (inner) i:) (i:%f h))) (export h))",
      "outer.sld": "(define-library (outer) (import (scheme base) (only (mid) h)) (export (rename h k) car))",
    });
    const { entry } = libraryIn(project, "(outer)");
    expect(entry.k).toMatchObject({
      doc: { text: "F." },
      signatures: [{ text: "(k x)" }],
      origin: { library: "(inner)", name: "%f", url: "inner.html#.pct.f" },
    });
    expect(entry.car?.origin?.library).toBe("(scheme base)");
  });

  test("a name that only some branches export has their condition, also when exported again", async () => {
    const branches = "(cond-expand (x (export all one) (cond-expand (y (export two)))) (else (export all other)))";
    const project = await projectOf({
      "t.sld": `(define-library (t) ${branches}) (define-library (u) (alias-for (t)))`,
    });
    const expected = { all: undefined, one: "x", two: "(and x y)", other: "(not x)" };
    expect([conditions(libraryIn(project, "(t)")), conditions(libraryIn(project, "(u)"))]).toEqual([
      expected,
      expected,
    ]);
  });

  test("every kind of include is followed", async () => {
    const project = await projectOf({
      "t.sld": '(define-library (t) (include-library-declarations "d/decl.scm") (include-shared "c" "absent"))',
      "d/decl.scm": '(export-all) (include-ci "LOUD.scm")',
      "d/LOUD.scm": "(DEFINE (F X) X)",
      "c.stub": ";;> In C.\n(define-c int g (int))",
    });
    expect([signaturesOf(libraryIn(project, "(t)")), project.libraries.length, problemsOf(project)]).toEqual([
      ["(g int)", "(f x)"],
      1,
      [],
    ]);
  });

  test("an origin is inferred only when the library cannot define the name itself", async () => {
    const project = await projectOf({
      "t.sld":
        "(define-library (a) (import (far)) (export x)) (define-library (b) (import (far)) (export x) (body (define-thing x)))",
    });
    expect(project.libraries.map(({ entries }) => entries[0]?.origin?.library)).toEqual(["(far)", undefined]);
  });

  test("a malformed export is reported, and the others kept", async () => {
    const project = await projectOf({
      "t.sld": '(define-library (t) (export a\n(rename b)\n"c") (body (define (a x) x)))',
    });
    expect([project.libraries.map(signaturesOf), problemsOf(project)]).toEqual([
      [["(a x)"]],
      ["t.sld:2 malformed-library", "t.sld:3 malformed-library"],
    ]);
  });

  test("quoted data declares nothing", async () => {
    const project = await projectOf({
      "a.scm": "'(define-library (no)) (define-library (t) (export-all) (begin `(define x 1)))",
    });
    expect(project.libraries.map(({ name, entries }) => [name, entries])).toEqual([["(t)", []]]);
  });

  test("libraryPaths give docs and macros, but no pages", async () => {
    const project = await projectOf(
      { "vendor/inner.sld": inner, "src/t.sld": "(define-library (t) (import (inner)) (export %f))" },
      { sources: ["src"], libraryPaths: ["vendor"] },
    );
    expect([project.libraries.map(docsOf), project.sources.map(({ url }) => url)]).toEqual([
      [{ "%f": "F." }],
      ["source/t.sld.html"],
    ]);
  });

  test("the markup of a file in libraryPaths is detected too", async () => {
    const project = await projectOf(
      {
        "vendor/v.scm": '(define-module (v) #:export (f)) (define (f x) "Doubles @var{x}." x)',
        "src/t.scm": "(define-module (t) #:use-module (v) #:re-export (f))",
      },
      { sources: ["src"], libraryPaths: ["vendor"] },
    );
    expect(project.libraries.map(docsOf)).toEqual([{ f: "Doubles x." }]);
  });
});

test("select-module moves the rest of its own file only", async () => {
  const project = await projectOf({
    "a.scm": "(define-module a (export-all)) (select-module a) (define f 1) (select-module b) (define g 1)",
    "b.scm": "(define-module b (export-all))",
    "c.scm": "(select-module a) (define h 1)",
  });
  expect(project.libraries.map(namesOf)).toEqual([["f", "h"], ["g"]]);
});

describe("R6RS", () => {
  test("versions, renames, SRFI names and includes within a macro", async () => {
    const project = await projectOf({
      "%3a1/lists.sls":
        '(library (srfi :1 lists (1 0)) (export (rename (f g))) (import (rnrs)) (define-syntax wrap (lambda (x) x)) (wrap (include/resolve ("srfi" "%3a1") "body.scm")))',
      "%3a1/body.scm": "(define (f x) x)",
      "t.sls": "(library (t) (export g) (import (for (srfi :1) run)))",
    });
    expect(project.libraries.map((library) => [library.name, library.url, signaturesOf(library)])).toEqual([
      ["(srfi :1 lists)", "srfi/1/lists.html", ["(g x)"]],
      ["(t)", "t.html", ["(g x)"]],
    ]);
  });

  test("variant files are one library, and unrelated ones of one name get a warning", async () => {
    const project = await projectOf({
      "x.guile.sls": "(library (x) (export a b) (import)\n;;> A.\n(define a 1))",
      "x.sls": "(library (x) (export a) (import))",
      "y.sls": "(library (y) (export a))",
      "z.sls": "(library (y) (export b))",
    });
    const library = libraryIn(project, "(x)");
    expect([conditions(library), docsOf(library).a, problemsOf(project)]).toEqual([
      { a: undefined, b: "guile" },
      "A.",
      ["z.sls:1 duplicate-library"],
    ]);
  });
});

describe("Guile", () => {
  const files = {
    "shop/base.scm":
      '(define-module (shop base) :export (one two three))\n(define (one) "One." 1)\n(define (two) "Two." 2)\n(define (three) "Three." 3)',
    "shop/all.scm":
      "(define-module (shop all))\n(module-use! (module-public-interface (current-module)) (resolve-interface '(shop base)))",
    "shop/part.scm": '(define-public (included) "Included." 1)',
    "shop/main.scm": `(define-module (shop main)
  #:use-module ((shop base) #:select ((one . uno)))
  #:use-module ((shop base) #:prefix p:)
  #:use-module ((shop base) #:renamer (symbol-prefix-proc 'r:))
  #:export ((inner . outer)) #:export-syntax (m) #:re-export (uno p:two r:three) #:replace (length))
(define* (inner #:key k) "Inner." k)
(define-syntax-rule (m) "Macro." 1)
(define (length) "Length." 0)
(include-from-path "shop/part")
(eval-when (expand load eval) (define (late) "Late." 1))
(when (provided? 'posix) (export late))
(define-syntax-rule (define-both n) (begin (define (n) "Made." 1) (export n)))
(define-both made)`,
  };
  const guile = needs("guile");

  test("an export under when has its condition", async () => {
    expect(conditions(libraryIn(await projectOf(files), "(shop main)")).late).toBe("(provided? 'posix)");
  });

  test.skipIf(!guile).each(["(shop main)", "(shop all)"])("%s is what a running Guile says it is", async (name) => {
    const folder = folderWith(files);
    const script = `(let walk ((interface (resolve-interface '${name})))
      (module-for-each (lambda (name variable) (let ((value (variable-ref variable)))
        (format #t "~a ~a~%" name (procedure-documentation (if (macro? value) (macro-binding value) value))))) interface)
      (for-each walk (module-uses interface)))`;
    const truth = execFileSync(guile ?? "", ["--no-auto-compile", "-L", folder, "-c", script], { encoding: "utf8" })
      .trim()
      .split("\n");
    const ours = Object.entries(docsOf(libraryIn(await projectIn(folder), name))).map((entry) => entry.join(" "));
    expect(truth.length).toBeGreaterThan(2);
    expect(ours.sort()).toEqual(truth.sort());
  });

  test("modules see Guile's own when its sources are there", async () => {
    const project = await projectOf({
      "ice-9/boot-9.scm": '(define (core) "Core." 1)',
      "m.scm": "(define-module (m) #:re-export (core))",
    });
    expect(libraryIn(project, "(m)").entry.core).toMatchObject({
      doc: { text: "Core." },
      origin: { library: "(guile)" },
    });
  });
});

test("CHICKEN modules", async () => {
  const project = await projectOf({
    "a.scm":
      "(module a ((m helper) f) (import scheme) (define f) (export g))\n(module b * (reexport (only a f)) (define own 1))\n(module c = a)\n(set! a#f (lambda (x) x))",
  });
  expect(project.libraries.map((library) => [library.importLine, namesOf(library)])).toEqual([
    ["(import a)", ["f", "g", "m"]],
    ["(import b)", ["f", "own"]],
    ["(import c)", ["f", "g", "m"]],
  ]);
  expect(signaturesOf(libraryIn(project, "b"))).toEqual(["(f x)"]);
});

test("CHICKEN interfaces", async () => {
  const project = await projectOf({
    "a.scm": "(define-interface both (p q)) (module a both) (module b ((interface: both) r))",
  });
  expect(project.libraries.map(namesOf)).toEqual([
    ["p", "q"],
    ["p", "q", "r"],
  ]);
});

test("Gauche modules", async () => {
  const project = await projectOf({
    "0.scm": "(select-module text.a)\n(define-cproc g (n::<int>) ::<int>)",
    "a.scm": "(define-module text.a (export f g))\n(select-module text.a)\n(define (f x) x)",
    "b.scm":
      "(define-module text.b (use text.a :only (f) :prefix a:) (export a:f))\n(define-module text.c (extend text.a))",
  });
  expect(project.libraries.map((library) => [library.url, signaturesOf(library)])).toEqual([
    ["text/a.html", ["(f x)", "(g n)"]],
    ["text/b.html", ["(a:f x)"]],
    ["text/c.html", ["(f x)", "(g n)"]],
  ]);
});

test("a file in no library gets a page only when it has docs", async () => {
  const project = await projectOf({ "bin/run.scm": ";;> Runs.\n(define (run) 1)", "bare.scm": "(define (f) 1)" });
  expect(project.libraries.map(({ name, url }) => [name, url])).toEqual([["bin/run.scm", "bin/run.scm.html"]]);
});

test("the dialect can be set, and files excluded", async () => {
  const files = { "a.scm": "#! a (\ncomment !#\n;;> F.\n(define (f) 1)", "tests/t.sld": "(define-library (t))" };
  const project = await projectOf(files, { dialect: "guile", exclude: ["tests"] });
  expect([project.libraries.map(docsOf), problemsOf(project)]).toEqual([[{ f: "F." }], []]);
});
