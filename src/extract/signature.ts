import type { Arity, Parameter, Signature } from "../model.js";
import { isSymbol, itemsOf, keywordName, type Datum, type List } from "../reader/datum.js";
import { print, printSymbol } from "../reader/print.js";
import { skim } from "../reader/read.js";
import type { Shape } from "./definitions/definition.js";
import { markerName } from "./definitions/formals.js";

/** A definition's signatures under one of its names, each once. */
export function signaturesOf(name: string, shapes: Shape[]): Signature[] {
  const signatures = shapes.map((shape) => signatureOf(printSymbol(name), shape));
  if (signatures.length < 2) return signatures;
  return [...new Map(signatures.map((signature) => [JSON.stringify(signature), signature])).values()];
}

function signatureOf(name: string, shape: Shape): Signature {
  switch (shape.type) {
    case "call": {
      const signature = {
        text: shape.levels.reduce(callText, name),
        parameters: ([] as Parameter[]).concat(...shape.levels),
      };
      return shape.returns ? { ...signature, returns: shape.returns } : signature;
    }
    case "make":
      return { text: callText(`make ${name}`, shape.parameters), parameters: shape.parameters };
    case "pattern": {
      const { items, tail } = shape.pattern;
      const text = `(${[name, ...items.slice(1).map(print), ...(tail ? [".", print(tail)] : [])].join(" ")})`;
      return { text, parameters: parametersOf(shape.pattern) };
    }
  }
}

/** `(f a [b c] [#:size] . rest)`. */
export function callText(operator: string, parameters: Parameter[]): string {
  const words = { required: "", optional: "", keyword: "", rest: "" };
  for (const { name, role } of parameters) words[role] += role === "keyword" ? ` [#:${name}]` : ` ${name}`;
  const { required, optional, keyword, rest } = words;
  return `(${operator}${required}${optional && ` [${optional.slice(1)}]`}${keyword}${rest && ` .${rest}`})`;
}

/** A signature as its author wrote it, such as `(zoom [factor 2.75])`, and the form that it reads as. */
export function writtenSignature(written: string): { signature: Signature; form: Datum | undefined } {
  const text = written.replace(/\s+/g, " ").trim();
  const datums = skim(text);
  const [first] = datums;
  // Some leave out the parentheses.
  const form: Datum | undefined = isSymbol(first) ? { ...first, type: "list", items: datums } : first;
  return { signature: { text, parameters: form?.type === "list" ? parametersOf(form) : [] }, form };
}

function parametersOf(form: List): Parameter[] {
  const [operator] = form.items;
  const parameters = operator?.type === "list" ? parametersOf(operator) : [];
  readParameters(form.items.slice(1), "required", parameters);
  if (form.tail) parameters.push({ name: print(form.tail), role: "rest" });
  return parameters;
}

function readParameters(items: Datum[], initial: Parameter["role"], parameters: Parameter[]): void {
  let role = initial;
  for (const [index, item] of items.entries()) {
    const last = parameters.at(-1);
    const marker = markerName(item);
    if (marker === "optional" || marker === "rest" || marker === "key") role = marker === "key" ? "keyword" : marker;
    else if (last && isSymbol(item) && /^(?:\.{2,}|…)$/.test(item.name)) last.role = "rest";
    else if (item.type === "list" && item.square) {
      readParameters(item.items, "optional", parameters);
      if (item.tail) parameters.push({ name: print(item.tail), role: "rest" });
    } else if (initial === "optional" && item.type === "keyword")
      parameters.push({ name: keywordName(item) ?? "", role: "keyword" });
    else if (initial === "optional" && index > 0 && last && (!isSymbol(item) || last.role === "keyword")) {
      if (!isSymbol(item) && !itemsOf(item).every((inner) => isSymbol(inner))) last.default = print(item);
    } else parameters.push({ name: print(item), role: isSymbol(item) && /.\.{3}$/.test(item.name) ? "rest" : role });
  }
}

export function isTyped({ parameters, returns }: Signature): boolean {
  return returns !== undefined || parameters.some((parameter) => parameter.type !== undefined);
}

/** How many arguments a call may have. */
export function arityOf(parameters: Parameter[], open = false): Arity {
  const counts = { required: 0, optional: 0, keyword: 0, rest: 0 };
  for (const { role } of parameters) counts[role]++;
  const least = counts.required;
  return open || counts.rest + counts.keyword > 0 ? { least } : { least, most: least + counts.optional };
}
