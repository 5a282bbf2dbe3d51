/** Which units were worked out from which, by name. Anything else that units share may stand here under a name too. */
export class Dependencies {
  readonly #users = new Map<string, Set<string>>();

  add(user: string, used: string): void {
    if (user !== used) this.#users.set(used, (this.#users.get(used) ?? new Set<string>()).add(user));
  }

  /** Neither can be worked out again without the other. */
  tie(one: string, other: string): void {
    this.add(one, other);
    this.add(other, one);
  }

  /** These, and all that depend on them, however indirectly. */
  affectedBy(names: Iterable<string>): Set<string> {
    const affected = new Set(names);
    for (const name of affected) for (const user of this.#users.get(name) ?? []) affected.add(user);
    return affected;
  }
}
