// The faults that can be made in a source file, a seeded sample of them, and a source with a switch for each.
import { createHash } from "node:crypto";
import { parseAst } from "vite";

const OPERATORS = { "<": ">=", "<=": ">", ">": "<=", ">=": "<", "+": "-", "-": "+", "*": "/", "/": "*" };
const METHODS = { min: "max", max: "min", some: "every", every: "some", ceil: "floor", floor: "ceil" };
const EXITS = ["ReturnStatement", "ContinueStatement", "BreakStatement"];

const isWords = (node) =>
  node.type === "TemplateLiteral" ||
  typeof node.value === "string" ||
  (node.type === "BinaryExpression" && node.operator === "+" && (isWords(node.left) || isWords(node.right)));

/** Pairs of an expression and the text that takes its place. */
function changesAt(node, code) {
  const text = ({ start, end }) => code.slice(start, end);
  const { type, operator, left, right, callee } = node;
  if (type === "IfStatement") return EXITS.includes(node.consequent.type) ? [[node.test, "false"]] : [];
  const swapped = (to) => [node, `(${text(left)}) ${to} (${text(right)})`];
  const eitherAlone = () => [left, right].map((side) => [node, text(side)]);
  if (type === "BinaryExpression" && OPERATORS[operator])
    return [swapped(OPERATORS[operator]), ...("+-".includes(operator) ? [[node, text(left)]] : [])];
  if (type === "LogicalExpression" && operator !== "??")
    return [swapped(operator === "&&" ? "||" : "&&"), ...eitherAlone()];
  const method = type === "CallExpression" && callee.property;
  if (!method || !Object.hasOwn(METHODS, method.name)) return [];
  // A schema's min and max are no arithmetic.
  if (!["some", "every"].includes(method.name) && text(callee.object) !== "Math") return [];
  const renamed =
    code.slice(node.start, method.start) + METHODS[method.name] + code.slice(method.end, node.end);
  const isPair = node.arguments.length === 2 && node.arguments.every((each) => each.type !== "SpreadElement");
  return [[node, renamed], ...(isPair ? node.arguments.map((each) => [node, text(each)]) : [])];
}

export function faultsIn(file, code) {
  const faults = [];
  const visit = (node) => {
    if (node === null || typeof node !== "object" || isWords(node)) return;
    for (const [{ start, end }, to] of changesAt(node, code)) {
      const line = code.slice(0, start).split("\n").length;
      const from = code.slice(start, end);
      const name = `${file}:${line}#${hashOf(from, to).toString(36).slice(-3)}`;
      faults.push({ name, file, start, end, from, to });
    }
    Object.values(node).forEach(visit);
  };
  visit(parseAst(code, { lang: "ts" }));
  return faults;
}

const hashOf = (...parts) => createHash("sha256").update(parts.join("\n")).digest().readUInt32BE();

/**
 * Takes a list for each file. A file's share grows with the root of its size, so that long geometry does not crowd out
 * short rules. A larger sample starts with the smaller one.
 */
export function sampleOf(lists, count, seed) {
  const chance = (name) => hashOf(seed, name) / 2 ** 32;
  return lists
    .flatMap((faults) =>
      faults
        .toSorted((a, b) => chance(a.name) - chance(b.name))
        .map((fault, rank) => ({ fault, turn: (rank + chance(fault.file)) / Math.sqrt(faults.length) })),
    )
    .sort((a, b) => a.turn - b.turn)
    .slice(0, count)
    .map(({ fault }, id) => ({ ...fault, id }));
}

/** The source with each of its faults behind `isFaulty(id)`, which switch.js defines. */
export function withSwitches(code, faults) {
  const waiting = faults.toSorted((a, b) => a.start - b.start || b.end - a.end);
  const write = (start, end) => {
    let [out, at] = ["", start];
    while (waiting[0]?.start < end) {
      const fault = waiting.shift();
      out += `${code.slice(at, fault.start)}(isFaulty(${fault.id}) ? (${fault.to}) : (${write(fault.start, fault.end)}))`;
      at = fault.end;
    }
    return out + code.slice(at, end);
  };
  return write(0, code.length);
}
