import type { Library } from "../model.js";

/**
 * Copies all of a library that later stages change in place: its outline, its docs, and its entries' own fields. The
 * copies that one copier makes share docs, and nodes of docs, as the originals do.
 */
export function libraryCopier(): (library: Library) => Library {
  const copies = new Map<object, object>();
  function deep<Value>(value: Value): Value {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(deep) as Value;
    const known = copies.get(value);
    if (known) return known as Value;
    const copy = { ...value };
    copies.set(value, copy);
    for (const key in copy) copy[key] = deep(copy[key]);
    return copy;
  }
  return (library) => ({
    ...library,
    doc: deep(library.doc),
    outline: deep(library.outline),
    entries: library.entries.map((entry) => ({ ...entry, doc: deep(entry.doc) })),
  });
}
