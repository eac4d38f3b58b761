import { createRequire } from 'node:module';
import type * as ParseXml from '@rgrove/parse-xml';
import type { XPathNode } from './xpath-tree';

// Both packages load on first use. The parser reads no DTD, so it expands no declared entity and opens no file or URL.

interface XPathInput {
  readonly node: XPathNode;
  readonly namespaces: (prefix: string) => string;
}

/** The package's own types leave `parse` out. */
export interface CompiledXPath {
  select(input: XPathInput): XPathNode[];
  evaluateString(input: XPathInput): string;
  evaluateNumber(input: XPathInput): number;
  evaluateBoolean(input: XPathInput): boolean;
}

interface XPathPackage {
  parse(expression: string): CompiledXPath;
}

function onFirstUse<Package>(name: string): () => Package {
  let loaded: Package | undefined;
  return () => (loaded ??= createRequire(__filename)(name) as Package);
}

export const xmlPackage = onFirstUse<typeof ParseXml>('@rgrove/parse-xml');
export const xpathPackage = onFirstUse<XPathPackage>('xpath');
