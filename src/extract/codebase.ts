import type { Diagnostic, Dialect } from "../model.js";
import type { Datum, Text } from "../reader/datum.js";
import { whole } from "../reader/unread.js";
import type { Catalog } from "./catalog.js";
import type { Unit } from "./unit.js";

/** The code behind the model: what an engine needs in order to load a library. */
export interface Codebase {
  /** The library of that name in the sources, else in `libraryPaths`: one for each variant file, the plainest first. */
  find(name: string): LibraryCode[];
  /** The file that an include's string names, or why it is missing or out of reach. */
  include(name: Text, options?: { foldCase?: boolean }): IncludedFile | Diagnostic;
}

export interface LibraryCode {
  name: string;
  form: "define-library" | "library" | "guile-module" | "chicken-module" | "gauche-module" | "file";
  dialect: Dialect;
  /** Absolute. */
  path: string;
  /** The form that declares it; none for a file in no library. */
  declaration?: Datum;
  /** The top-level forms that belong to it besides: those after a `define-module`, or all of a file's. */
  body: Datum[];
}

export interface IncludedFile {
  /** Absolute. */
  path: string;
  datums: Datum[];
}

export function codebaseOf(catalog: Catalog): Codebase {
  const wholeForms = (forms: Datum[]): Datum[] => forms.map((form) => whole(form));
  const codes = new Map<Unit, LibraryCode>();
  function codeOf(unit: Unit): LibraryCode {
    const { name, form, dialect, path, declaration, body } = unit;
    const code = codes.get(unit) ?? {
      name,
      form,
      dialect,
      path,
      declaration: declaration && whole(declaration),
      body: wholeForms(body),
    };
    codes.set(unit, code);
    return code;
  }
  return {
    find: (library) => catalog.walked(library).map(codeOf),
    include(name, options) {
      const file = catalog.files.include(name, { ...options, alternatives: [name.value, `${name.value}.scm`] });
      return "datums" in file ? { path: file.path, datums: wholeForms(file.datums) } : file;
    },
  };
}
