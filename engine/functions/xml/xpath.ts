import { SqlError } from '../../errors/sql-error';
import type { Literal } from '../../plan/expression';
import { excerptOf } from '../../records/excerpt';
import { arrayType, BIGINT, BOOLEAN, DOUBLE, FLOAT, INT, SMALLINT, STRING, type DataType } from '../../types/data-type';
import type { Value } from '../../values/value';
import { TEXT } from '../documents/arguments';
import type { Documentation, ScalarDefinition } from '../framework/definition';
import { constant } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { xpathPackage, type CompiledXPath } from './packages';
import { parseDocument } from './parse';
import { XPathNode } from './xpath-tree';

type Evaluation = (path: CompiledXPath, input: Parameters<CompiledXPath['select']>[0]) => Value;

/** The package reports every problem with an expression as a plain error. */
function explained<Result>(source: string, problem: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof SqlError) throw error;
    const detail = `The XPath expression ${excerptOf(source)} ${problem}: ${(error as Error).message}.`;
    throw new SqlError('INVALID_REQUEST', detail);
  }
}

function treeOf(xml: string): XPathNode {
  const parsed = parseDocument(xml, true);
  if (!('problem' in parsed)) return XPathNode.of(parsed);
  throw new SqlError('INVALID_REQUEST', `${excerptOf(xml)} is not well-formed XML. ${parsed.problem}.`);
}

function xpathFunction(documentation: Documentation, returns: DataType, evaluate: Evaluation): ScalarDefinition {
  return scalar({
    ...documentation,
    parameters: [TEXT, constant(TEXT)],
    returns,
    nullable: true,
    evaluate({ args }) {
      const source = (args[1] as Literal).value as string;
      let path: CompiledXPath | undefined;
      return (xml: string) => {
        if (xml === '' || source === '') return null;
        const compiled = (path ??= explained(source, 'is not valid', () => xpathPackage().parse(source)));
        // No node is in a namespace, so a name with a prefix matches nothing.
        const input = { node: treeOf(xml), namespaces: (prefix: string) => prefix };
        return explained(source, 'cannot be evaluated', () => evaluate(compiled, input));
      };
    },
  });
}

/** Java's conversion from a double: NaN is 0, and what is too large is the type's bound. */
function saturated(number: number, bits: bigint): bigint {
  const bound = 2n ** (bits - 1n);
  if (Math.abs(number) >= bound) return number < 0 ? -bound : bound - 1n;
  return BigInt(Math.trunc(number) || 0);
}

function numberFunction(
  name: string,
  returns: DataType,
  convert: (number: number) => Value,
  aliases?: string[],
): ScalarDefinition {
  const isWhole = returns !== DOUBLE && returns !== FLOAT;
  const documentation: Documentation = {
    name,
    aliases,
    summary: `Gives the value of an XPath expression as a number of the type ${returns.kind.toUpperCase()}, or ${isWhole ? 0 : NaN} if it is none.`,
    examples: [[`${name}('<box w="2.5" h="3"/>', 'box/@w * box/@h')`, isWhole ? '7' : '7.5']],
  };
  return xpathFunction(documentation, returns, (path, input) => convert(path.evaluateNumber(input)));
}

export const xpathDouble = numberFunction('xpath_double', DOUBLE, (number) => number, ['xpath_number']);
export const xpathFloat = numberFunction('xpath_float', FLOAT, Math.fround);
export const xpathLong = numberFunction('xpath_long', BIGINT, (number) => saturated(number, 64n));
export const xpathInt = numberFunction('xpath_int', INT, (number) => Number(saturated(number, 32n)));
export const xpathShort = numberFunction('xpath_short', SMALLINT, (number) =>
  Number(BigInt.asIntN(16, saturated(number, 32n))),
);

export const xpath = xpathFunction(
  {
    name: 'xpath',
    summary: 'Lists the texts and attributes that an XPath expression selects. An element gives NULL.',
    examples: [[`xpath('<pets><pet id="7"/><pet id="9"/></pets>', '//@id')`, '["7","9"]']],
  },
  arrayType(STRING),
  (path, input) => path.select(input).map((node) => node.firstPiece),
);

export const xpathString = xpathFunction(
  {
    name: 'xpath_string',
    summary: 'Gives the value of an XPath expression as text: for nodes, the text within the first.',
    examples: [["xpath_string('<pets><pet>Rex</pet><pet>Tom</pet></pets>', '//pet[last()]')", 'Tom']],
  },
  STRING,
  (path, input) => path.evaluateString(input),
);

export const xpathBoolean = xpathFunction(
  {
    name: 'xpath_boolean',
    summary: 'Tells whether an XPath expression is true, or selects any node.',
    examples: [[`xpath_boolean('<pet age="3"/>', 'pet[@age > 5]')`, 'false']],
  },
  BOOLEAN,
  (path, input) => path.evaluateBoolean(input),
);
