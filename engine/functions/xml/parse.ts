import type { XmlDocument, XmlElement, XmlError, XmlNode, XmlText } from '@rgrove/parse-xml';
import { checkLimit, limitExceeded } from '../../limits/limit';
import { DATA_DEPTH, RECORD_LENGTH } from '../../limits/sources';
import { xmlPackage } from './packages';

/** Why a text is not well formed, and at which character. */
export interface Malformed {
  readonly problem: string;
  readonly position: number;
}

export function isElement(node: XmlNode): node is XmlElement {
  return node.type === 'element';
}

export function isText(node: XmlNode): node is XmlText {
  return node.type === 'text' || node.type === 'cdata';
}

function checkDepth({ children }: XmlDocument | XmlElement, depth: number): void {
  checkLimit(DATA_DEPTH, depth);
  for (const child of children) if (isElement(child)) checkDepth(child, depth + 1);
}

/** Unless `keepsMarkup`, comments are dropped and CDATA joins the text around it. Prefixes are just part of a name. */
export function parseDocument(text: string, keepsMarkup: boolean): XmlDocument | Malformed {
  checkLimit(RECORD_LENGTH, text.length);
  const parser = xmlPackage();
  try {
    const document = parser.parseXml(text, { preserveCdata: keepsMarkup, preserveComments: keepsMarkup });
    checkDepth(document, 0);
    return document;
  } catch (error) {
    // The parser recurses into each element, so thousands of levels overflow the stack.
    if (error instanceof RangeError) throw limitExceeded(DATA_DEPTH);
    if (!(error instanceof parser.XmlError)) throw error;
    const { message, pos }: XmlError = error;
    return { problem: message.split('\n')[0], position: pos };
  }
}

/** The first element. Spark reads no further, so whatever follows it may be malformed. */
export function parseRoot(text: string): XmlElement | undefined {
  let parsed = parseDocument(text, false);
  if ('problem' in parsed && parsed.problem.startsWith('Extra content')) {
    parsed = parseDocument([...text].slice(0, parsed.position).join(''), false);
  }
  return 'problem' in parsed ? undefined : (parsed.root ?? undefined);
}
