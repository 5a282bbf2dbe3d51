import type { Diagnostic, Library } from "../model.js";

export interface Coverage {
  documented: number;
  exported: number;
  /** Rounded down, so that 100 means all. */
  percent: number;
}

/** A record's constructor, predicate and accessors count as documented when they stand under its doc. */
export function coverageOf(libraries: Library[]): Coverage {
  const exported = libraries.reduce((sum, { entries }) => sum + entries.length, 0);
  const documented = libraries
    .flatMap(({ outline }) => outline)
    .reduce((sum, item) => sum + (item.type === "entries" ? item.names.length : 0), 0);
  return { documented, exported, percent: exported === 0 ? 100 : Math.floor((1000 * documented) / exported) / 10 };
}

/** Each library that documents less than `minimum` percent of its exports. */
export function checkCoverage(libraries: Library[], minimum: number): Diagnostic[] {
  return libraries.flatMap((library): Diagnostic[] => {
    const { documented, exported, percent } = coverageOf([library]);
    if (exported === 0 || (100 * documented) / exported >= minimum) return [];
    const missing = library.entries.slice(documented).map(({ name }) => name);
    return [
      {
        severity: "warning",
        code: "coverage",
        message: `${library.name} documents ${percent}% of its exports, and ${minimum}% is asked for`,
        hint: `Without a doc: ${missing.slice(0, 8).join(" ")}${missing.length > 8 ? ` and ${missing.length - 8} more` : ""}`,
        location: library.location,
      },
    ];
  });
}
