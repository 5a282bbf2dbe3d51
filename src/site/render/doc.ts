import type { Code, Heading, Image, InlineCode, Link, ListItem, Nodes, Parents, Root, Table } from "mdast";
import type { CodeLink, Described, ExampleNode } from "../../doc-tree.js";
import { plainText } from "../../markup/text.js";
import { exampleKey } from "../places.js";
import { renderCode } from "./code.js";
import { languageOf, type Context } from "./context.js";
import { href, isExternal } from "./href.js";
import { element, h, type Content } from "./html.js";
import { renderOutcome } from "./outcome.js";
import { factList, kindLabel, renderForm, renderType } from "./signature.js";

interface DocContext extends Context {
  /** What is added to a heading's depth. */
  shift: number;
  /** Headings go into the table of contents. */
  isListed: boolean;
  inLink?: true;
}

/** Prose of the page itself: its sections are the page's, and a title in it is one more. */
export function renderProse(tree: Root | null, context: Context): Content {
  return tree && inside(tree, { ...context, shift: 0, isListed: true });
}

/** The doc of an entry whose heading has this level. */
export function renderEntryDoc(tree: Root | null, context: Context, level: number): Content {
  return tree && inside(tree, { ...context, shift: level - 1, isListed: false });
}

const styleTags = { subscript: "sub", superscript: "sup", smaller: "small", larger: "span", code: "code" };

type Renderers = { [Type in Nodes["type"]]?: (node: Extract<Nodes, { type: Type }>, context: DocContext) => Content };

const renderers: Renderers = {
  text: (node) => node.value,
  paragraph: (node, context) => h`<p>${inside(node, context)}</p>\n`,
  emphasis: (node, context) => h`<em>${inside(node, context)}</em>`,
  strong: (node, context) => h`<strong>${inside(node, context)}</strong>`,
  delete: (node, context) => h`<del>${inside(node, context)}</del>`,
  styled: (node, context) =>
    element(styleTags[node.style], { class: node.style === "larger" && node.style }, inside(node, context)),
  variable: (node) => h`<var>${node.value}</var>`,
  break: () => h`<br>`,
  anchor: (node) => h`<span id="${node.id}"></span>`,
  inlineCode,
  link,
  image,
  heading,
  thematicBreak: () => h`<hr>`,
  blockquote: (node, context) => h`<blockquote>${inside(node, context)}</blockquote>`,
  division: (node, context) => h`<div class="${node.style}">${inside(node, context)}</div>`,
  list: (node, context) => element(node.ordered ? "ol" : "ul", { start: node.start }, inside(node, context)),
  listItem,
  termList: (node, context) => h`<dl>${inside(node, context)}</dl>`,
  term: (node, context) => h`<dt>${inside(node, context)}</dt>`,
  termDescription: (node, context) => h`<dd>${inside(node, context)}</dd>`,
  table,
  code: (node, context) => h`<div class="code">${codeBlock(node.value, node, context)}</div>\n`,
  example,
  exampleImport: () => undefined,
  signature: (node) => h`<p class="form"><code>${renderForm(node.value)}</code></p>`,
  described,
};

function inside(parent: Parents, context: DocContext): Content {
  const parts: Content[] = [];
  for (const node of parent.children) {
    const render = renderers[node.type] as ((node: Nodes, context: DocContext) => Content) | undefined;
    parts.push(render ? render(node, context) : plainText([node]));
  }
  return parts;
}

function link(node: Link, context: DocContext): Content {
  if (context.inLink) return inside(node, context);
  const label = node.children.length > 0 ? inside(node, { ...context, inLink: true }) : node.url;
  return element("a", { href: href(context.page, node.url), title: node.title }, label);
}

function linksFrom({ page, inLink }: DocContext, links: CodeLink[] = []): CodeLink[] {
  return inLink ? [] : links.map((link) => ({ ...link, url: href(page, link.url) }));
}

/** Browsers would break a line within a name, at its hyphen. Code that fits a phone's line is kept whole. */
function inlineCode({ value, links }: InlineCode, context: DocContext): Content {
  const isShort = value.length <= 28 && /\W/.test(value);
  return element("code", { class: isShort && "whole" }, renderCode(value, [], linksFrom(context, links)));
}

function codeBlock(code: string, node: Code | ExampleNode, context: DocContext): Content {
  const content = renderCode(code, context.highlight(code, languageOf(node)), linksFrom(context, node.links));
  return h`<pre class="shiki" tabindex="0"><code>${content}</code></pre>`;
}

function example(node: ExampleNode, context: DocContext): Content {
  const { example } = node;
  const runnable = context.runnable.get(exampleKey(example));
  return element(
    "div",
    { class: "example", "data-bundle": runnable?.bundle, "data-index": runnable?.index },
    h`<div class="code">${codeBlock(example.code, node, context)}</div>`,
    h`<div class="outcome">${renderOutcome(example)}</div>`,
  );
}

function heading(node: Heading, context: DocContext): Content {
  const level = Math.min(6, Math.max(2, node.depth) + context.shift);
  const { id } = node;
  const label = plainText(node.children);
  if (id && context.isListed) context.contents.push({ label, id, level });
  return element(`h${level}`, { id }, inside(node, context), id && permalink(id, label));
}

export function permalink(id: string, label: string): Content {
  return h`<a class="permalink" href="#${id}" aria-label="Permalink to ${label}"></a>`;
}

/** A page loads nothing from another host, so an image that lives there is offered as a link. */
function image({ url, alt, title }: Image, { page, inLink }: DocContext): Content {
  if (isExternal(url)) return inLink ? alt || url : h`<a href="${url}">${alt || url}</a>`;
  return element("img", { src: href(page, url), alt: alt ?? "", title });
}

function listItem(node: ListItem, context: DocContext): Content {
  if (typeof node.checked !== "boolean") return h`<li>${inside(node, context)}</li>`;
  const box = element("input", { type: "checkbox", disabled: true, checked: node.checked, "aria-label": "Done" });
  return h`<li class="task">${box}${inside(node, context)}</li>`;
}

/** mdast's first row is the header; a table that has none leaves that row empty. */
function table({ children, align }: Table, context: DocContext): Content {
  const rows = children.map((row, index) => {
    if (row.children.every((cell) => cell.children.length === 0)) return undefined;
    const tag = index === 0 ? "th" : "td";
    const cells = row.children.map((cell, column) => element(tag, { class: align?.[column] }, inside(cell, context)));
    return h`<tr>${cells}</tr>`;
  });
  return h`<div class="table" tabindex="0"><table>${rows}</table></div>\n`;
}

function described(node: Described, context: DocContext): Content {
  const { id, name, kind, signatures, contracts } = node;
  if (id && context.isListed) context.contents.push({ label: name, id, level: 6, isName: true });
  const forms = (signatures.length > 0 ? signatures : [name]).map((text) => {
    const [form = "", result] = text.split(/ → (.*)/s);
    return h`<code>${renderForm(form, name)}${result && [" → ", renderType(result, context.page)]}</code>`;
  });
  const head = [
    element("p", { class: "forms", id }, forms),
    h`<p class="about">${kindLabel(kind)}${id && permalink(id, name)}</p>`,
    factList(contracts),
  ];
  const doc = inside(node, { ...context, isListed: false });
  return h`<section class="entry"><div class="head">${head}</div><div class="doc">${doc}</div></section>\n`;
}
