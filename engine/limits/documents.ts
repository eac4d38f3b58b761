import type { Limit } from './limit';

/** The XPath package takes time with the square of a result's size, on the main thread. */
export const XPATH_NODES: Limit = {
  name: 'XPATH_NODES',
  counts: 'elements, attributes and texts in a document that XPath searches',
  maximum: 50_000,
};

/** Each nested `//` multiplies the work by the document's size. */
export const XPATH_STEPS: Limit = {
  name: 'XPATH_STEPS',
  counts: 'moves between the nodes of a document for one XPath expression',
  maximum: 2_000_000,
};
