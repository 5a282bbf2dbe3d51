import { describe, expect, test } from "vitest";
import type { Entry } from "../../src/model.js";
import { findByName } from "../../src/site/search/by-name.js";
import { findByType, parseTypeQuery } from "../../src/site/search/by-type.js";
import { nameIndex, previews, typeIndex } from "../../src/site/search/indexes.js";
import { docOf, libraryOf, projectOf } from "./model.js";

describe("search by name", () => {
  const names = "1+ +/c + char<=? <=? <= list->vector* list->vector vector->list call/cc* call/cc list List -> vector";
  const index = nameIndex(
    projectOf([
      libraryOf("all", Object.fromEntries(names.split(" ").map((name) => [name, {}]))),
      libraryOf("chibi match", { match: { origin: { library: "(core)", name: "match" }, doc: docOf("Matches.") } }),
      libraryOf("core", { match: { doc: docOf("Matches.") } }),
    ]),
  );
  const found = (query: string) => findByName(index, query).map(({ name }) => name);

  test.each(names.split(" "))("puts the exact name %s first", (name) => expect(found(name)[0]).toBe(name));

  test("ranks prefixes, then later words, then any part", () => {
    expect(found("vector")).toEqual(["vector", "vector->list", "list->vector", "list->vector*"]);
    expect(found("+")).toEqual(["+", "+/c", "1+"]);
  });

  test.each([
    ["lsit->vector", "list->vector"],
    ["lv", "list->vector"],
    ["lstvec", "list->vector"],
    ["vector list", "list->vector"],
    ["(call/cc", "call/cc"],
    ["chibi match", "(chibi match)"],
    ["(core)", "(core)"],
  ])("takes %s for %s", (query, name) => expect(found(query)[0]).toBe(name));

  test("finds nothing for nothing, or for a stranger", () => expect([...found(" "), ...found("qqq")]).toEqual([]));

  test("prefers the definition to a re-export, and the reader's page to both", () => {
    expect(findByName(index, "match")[0].url).toBe("core.html#match");
    expect(findByName(index, "match", "chibi/match.html")[0].url).toBe("chibi/match.html#match");
  });

  test("leads to the anchor", () => expect(findByName(index, "<=?")[0].url).toBe("all.html#.lt..eq..p"));
});

describe("search by type", () => {
  /** A type in brackets is that of an optional parameter. */
  const typed = (types: string[], returns: string): Partial<Entry> => {
    const parameters = types.map((type) => ({
      name: "x",
      role: type.startsWith("[") ? ("optional" as const) : ("required" as const),
      type: type.replace(/^\[|\]$/g, ""),
    }));
    return { signatures: [{ text: "", parameters, returns }] };
  };
  const index = typeIndex(
    projectOf([
      libraryOf("a", {
        chunks: typed(["integer", "string"], "(list-of string)"),
        lines: typed(["string", "integer"], "list"),
        "string->list": typed(["string?", "[integer?]"], "list?"),
        join: typed(["list"], "<string>"),
        index: typed(["(string -> boolean)", "list"], "(or integer? #f)"),
        untyped: { signatures: [{ text: "", parameters: [] }] },
      }),
    ]),
  );

  test.each([
    ["string -> list", ["string->list", "lines", "chunks"]],
    ["string? -> list?", ["string->list", "lines", "chunks"]],
    ["integer, string -> list", ["chunks", "lines", "string->list"]],
    ["string string -> list", []],
    ["-> string", ["join"]],
    ["list ->", ["join", "index"]],
    ["_ procedure -> integer", ["index"]],
    ["string -> integer", []],
  ])("%s finds %j", (query, names) => {
    const parsed = parseTypeQuery(query);
    expect(parsed && findByType(index, parsed).map(([name]) => name)).toEqual(names);
  });

  test.each(["string->list", "->", "->string", "two words"])("%s is no type", (query) => {
    expect(parseTypeQuery(query)).toBeUndefined();
  });
});

test("entries that share a doc share its summary in previews", () => {
  const library = libraryOf("kiln", { pot: { kind: "record", doc: docOf("A pot.") }, "pot?": {}, fire: {} });
  expect(previews({ ...library, outline: [{ type: "entries", names: ["pot", "pot?"] }] })).toEqual([
    ["", "library", "(kiln)", ""],
    ["pot", "record", "pot", "A pot."],
    ["pot.p", "procedure", "pot?", "A pot."],
    ["fire", "procedure", "fire", ""],
  ]);
});
