// After an edit, only the units that it can change are walked again.
import type { Config } from "../config.js";
import { groupBy } from "../multimap.js";
import { Catalog } from "./catalog.js";
import { Dependencies } from "./dependencies.js";
import { importedLibrary, libraryKey } from "./import-set.js";
import type { SourceFiles } from "./source-files.js";
import type { Unit } from "./unit.js";

/**
 * The catalog of the sources as they are now, holding the very units of `earlier` that are still right. Undefined when
 * files or libraries came or went. Either way `earlier` is used up: a walk may add to any unit.
 */
export function reload(earlier: Catalog, config: Config, files: SourceFiles): Catalog | undefined {
  const changed = files.changedSince(earlier.files);
  const edited = earlier.units.filter((unit) => [...unit.files].some((file) => changed.has(file)));
  const before = groupBy(earlier.units, ({ name }) => name);
  let stale = earlier.dependencies.affectedBy(edited.map(({ name }) => name));
  for (;;) {
    const kept = earlier.units.filter(({ name }) => !stale.has(name));
    const catalog = new Catalog(config, files, { catalog: earlier, kept });
    const now = groupBy(catalog.units, ({ name }) => name);
    if (layoutOf(catalog, now) !== layoutOf(earlier, before)) return undefined;
    const reshaped = [...stale].filter((name) => interfaceOf(now.get(name)) !== interfaceOf(before.get(name)));
    const affected = catalog.dependencies.affectedBy([...stale, ...importersOf(reshaped, catalog.units)]);
    if (affected.size === stale.size) return catalog;
    stale = affected;
  }
}

/** Which files there are, and which of them each unit is read from. */
function layoutOf({ discovered }: Catalog, units: Map<string, Unit[]>): string {
  const places = [...units].map(([name, variants]) =>
    [name, ...variants.flatMap(({ form, files }) => [form, ...[...files].map(({ path }) => path)])].join("\0"),
  );
  return [...discovered, ...places.sort()].join("\n");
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
