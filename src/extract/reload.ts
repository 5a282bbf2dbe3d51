// After an edit, only the units that it can change are walked again.
import { groupBy } from "../multimap.js";
import { Catalog } from "./catalog.js";
import { Dependencies } from "./dependencies.js";
import { importedLibrary, libraryKey } from "./import-set.js";
import type { SourceFiles } from "./source-files.js";
import type { Unit } from "./unit.js";

type ByName = Map<string, Unit[]>;

/**
 * The catalog of the sources as they are now, holding the very units of `earlier` that are still right. `earlier` is
 * used up, since a walk may add to any unit.
 */
export function reload(earlier: Catalog, files: SourceFiles): Catalog {
  const changed = files.changedSince(earlier.files);
  const edited = earlier.units.filter((unit) => [...unit.files].some((file) => changed.has(file)));
  const before = groupBy(earlier.units, nameOf);
  let stale = earlier.dependencies.affectedBy(edited.map(nameOf));
  for (;;) {
    const kept = earlier.units.filter(({ name }) => !stale.has(name));
    const catalog = new Catalog(earlier.config, files, { catalog: earlier, kept });
    const now = groupBy(catalog.units, nameOf);
    const names = [...new Set([...before.keys(), ...now.keys()])];
    const moved = names.filter((name) => layoutOf(now.get(name)) !== layoutOf(before.get(name)));
    // Which spelling of a name stands for the others depends on the order of the whole walk.
    if (hasOtherSpelling(moved, names)) return new Catalog(earlier.config, files);
    const reshaped = [...stale].filter((name) => interfaceOf(now.get(name)) !== interfaceOf(before.get(name)));
    // A walk may have added to a unit that was kept, which then no longer shows what it was.
    const touched = [...catalog.dependencies.affectedBy(stale)].filter((name) => !stale.has(name));
    const sources = [...moved, ...reshaped, ...touched, ...displaced(moved, now, earlier, catalog)];
    stale = catalog.dependencies.affectedBy([...stale, ...sources, ...importersOf(sources, catalog.units)]);
    if (!kept.some(({ name }) => stale.has(name))) return catalog;
  }
}

function nameOf({ name }: Unit): string {
  return name;
}

/** Which files a library is read from. */
function layoutOf(variants: Unit[] = []): string {
  return variants.map(({ form, files }) => [form, ...[...files].map(({ path }) => path)].join("\0")).join("\n");
}

function hasOtherSpelling(libraries: string[], all: string[]): boolean {
  const spellings = groupBy(all, libraryKey);
  return libraries.some((name) => spellings.get(libraryKey(name))?.length !== 1);
}

/** The units of files that can still be read, but that a library has come to include, or that are no longer found. */
function displaced(moved: string[], now: ByName, earlier: Catalog, catalog: Catalog): string[] {
  const found = new Set(catalog.discovered);
  const paths = new Set(earlier.discovered.filter((path) => !found.has(path)));
  for (const unit of moved.flatMap((name) => now.get(name) ?? [])) for (const { path } of unit.files) paths.add(path);
  return catalog.units.filter(({ path }) => paths.has(path)).map(nameOf);
}

/** All that decides where an imported name leads. What is found there is a matter of `Dependencies`. */
function interfaceOf(variants: Unit[] = []): string {
  const facts = variants.map(({ imports, exports, reexports, exportsAll, definitions, hasUnseenDefinitions }) => {
    const isOwn = (name: string) => definitions.get(name)?.map((each) => [each.extendsGeneric, each.introduced]);
    const names = exportsAll ? [...definitions.keys()].map((name) => [name, isOwn(name)]) : [];
    const listed = exports.map(({ name, internal }) => [name, internal, isOwn(internal)]);
    return [imports, reexports.map(({ set }) => set), listed, names, hasUnseenDefinitions];
  });
  return JSON.stringify(facts, (key, value: unknown) => (key === "datum" ? undefined : value));
}

function importersOf(libraries: string[], units: Unit[]): string[] {
  if (libraries.length === 0) return [];
  const imports = new Dependencies();
  for (const unit of units)
    for (const set of unit.imports) imports.add(libraryKey(unit.name), libraryKey(importedLibrary(set).name));
  const keys = imports.affectedBy(libraries.map(libraryKey));
  return units.flatMap(({ name }) => (keys.has(libraryKey(name)) ? name : []));
}
