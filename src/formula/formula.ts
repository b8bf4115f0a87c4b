import {
  absDependencies,
  create,
  factory,
  maxDependencies,
  minDependencies,
  multiplyDependencies,
  parseDependencies,
  powDependencies,
  unaryMinusDependencies,
  unaryPlusDependencies,
  type FunctionNode,
  type MathNode,
  type OperatorNode,
  type SymbolNode,
  type ConstantNode,
} from 'mathjs/number';
import { InputError } from '../input-error';
import { listOf } from '../phrases';
import { addAmounts } from '../triangle/amount';
import { agesToDate } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';
import { rowOf, type Entry, type Kind, type Triangle } from '../triangle/triangle';
import { symbolFor } from './symbol';

/** Whether the cell being worked out has. */
let dividesByZero = false;

const math = create({
  ...parseDependencies,
  ...multiplyDependencies,
  ...powDependencies,
  ...unaryMinusDependencies,
  ...unaryPlusDependencies,
  ...absDependencies,
  ...minDependencies,
  ...maxDependencies,
  // So that amounts that cancel leave zero, and not a rounding error to divide by.
  createAdd: factory('add', [], () => addAmounts),
  createSubtract: factory('subtract', [], () => (a: number, b: number) => addAmounts(a, -b)),
  createDivide: factory('divide', [], () => (a: number, b: number) => {
    // An infinite quotient would come out of `min`, or of a second division, as a figure.
    dividesByZero ||= b === 0;
    return a / b;
  }),
});

const OPERATORS = ['add', 'subtract', 'multiply', 'divide', 'pow', 'unaryMinus', 'unaryPlus'];
const FUNCTIONS = ['abs', 'min', 'max'];

interface Definition {
  measure: string;
  kind: Kind;
  formula: string;
}

/** Adds the triangles that formulas define. Each may use those before it. */
export function withFormulas(data: SegmentData, definitions: readonly Definition[]): SegmentData {
  return definitions.reduce(
    (known, definition) => ({ ...known, triangles: [...known.triangles, evaluate(known, definition)] }),
    data,
  );
}

/** Cell by cell on cumulative amounts. A cell is unknown where an operand is, or where it divides by zero. */
function evaluate(
  { frame, triangles, series }: SegmentData,
  { measure, kind, formula }: Definition,
): Triangle {
  const operands = new Map<string, (origin: number) => readonly Entry[]>([
    ...series.map(
      ({ name, values }) =>
        [symbolFor(name), (origin: number) => Array<Entry>(frame.ages).fill(values[origin] ?? null)] as const,
    ),
    ...triangles.map(
      (triangle) =>
        [
          symbolFor(triangle.measure),
          (origin: number) => rowOf(triangle, origin, 'cumulative', frame.ages),
        ] as const,
    ),
  ]);
  const { tree, symbols } = parseAllowed(formula, [...operands.keys()]);
  // Figures by origin have a value at every age, and alone they would pass for later outcomes.
  const usesTriangle = triangles.some((triangle) => symbols.includes(symbolFor(triangle.measure)));
  const compiled = tree.compile();
  const scope = new Map<string, number>();
  const rows = frame.origins.map((_, origin) => {
    const inputs = symbols.map((symbol) => operands.get(symbol)!(origin));
    return Array.from({ length: frame.ages }, (_, age): Entry => {
      if (!usesTriangle && age >= agesToDate(frame, origin)) return null;
      if (inputs.some((row) => row[age] === null)) return null;
      symbols.forEach((symbol, index) => scope.set(symbol, inputs[index][age]!));
      dividesByZero = false;
      const value: number = compiled.evaluate(scope);
      return Number.isFinite(value) && !dividesByZero ? value : null;
    });
  });
  return { measure, kind, basis: 'cumulative', rows };
}

/** mathjs would also assign, index and define functions, so every node must be on the list. */
function parseAllowed(formula: string, names: readonly string[]): { tree: MathNode; symbols: string[] } {
  const advice = `Use ${listOf(names, names.length)} with numbers, + − * / ^, brackets, abs, min and max.`;
  let tree: MathNode;
  try {
    tree = math.parse(formula.replaceAll('−', '-').replaceAll('×', '*'));
  } catch (error) {
    throw new InputError(`The formula "${formula}" cannot be read: ${(error as Error).message}. ${advice}`);
  }
  const symbols = new Set<string>();
  tree.traverse((node, path) => {
    if (!isAllowed(node, path, names))
      throw new InputError(`The formula cannot use "${formula.trim() && node.toString()}". ${advice}`);
    if (node.type === 'SymbolNode' && path !== 'fn') symbols.add((node as SymbolNode).name);
  });
  if (symbols.size === 0) throw new InputError(`The formula uses none of the data. ${advice}`);
  return { tree, symbols: [...symbols] };
}

function isAllowed(node: MathNode, path: string, names: readonly string[]): boolean {
  switch (node.type) {
    case 'ParenthesisNode':
      return true;
    case 'ConstantNode':
      return typeof (node as ConstantNode).value === 'number';
    case 'OperatorNode':
      // "2 paid" and "paid case" would multiply, which is more often a slip than meant.
      return OPERATORS.includes((node as OperatorNode).fn) && !(node as OperatorNode).implicit;
    case 'FunctionNode': {
      const { fn, args } = node as FunctionNode;
      return fn.name === 'abs' ? args.length === 1 : args.length >= 2;
    }
    case 'SymbolNode':
      return (path === 'fn' ? FUNCTIONS : names).includes((node as SymbolNode).name);
    default:
      return false;
  }
}
