import type { XmlComment, XmlDocument, XmlElement, XmlNode, XmlProcessingInstruction } from '@rgrove/parse-xml';
import { XPATH_NODES, XPATH_STEPS } from '../../limits/documents';
import { checkLimit } from '../../limits/limit';
import { isElement, isText } from './parse';

/** The DOM's numbers for kinds of node, and for where one node lies from another. */
const NodeType = { element: 1, attribute: 2, text: 3, instruction: 7, comment: 8, document: 9 } as const;
const [PRECEDING, FOLLOWING] = [2, 4];

interface Counts {
  nodes: number;
  steps: number;
}

type Attributes = readonly XPathNode[] & { item(index: number): XPathNode };

/**
 * The part of a DOM node that the XPath package uses. Spark's DOM knows no namespaces, so a name test sees only what
 * follows a prefix. Every move between nodes is counted, which bounds the work of any expression.
 */
export class XPathNode {
  readonly localName: string;
  readonly ownerDocument: XPathNode | null;
  attributes?: Attributes;
  /** The DOM's value of a run of text and CDATA is only its first piece, though XPath sees the whole run. */
  readonly firstPiece: string | null;
  private readonly order: number;
  private readonly children: XPathNode[] = [];
  private position = -1;

  private constructor(
    private readonly counts: Counts,
    private readonly owner: XPathNode | null,
    readonly nodeType: number,
    readonly nodeName: string,
    public nodeValue: string | null,
  ) {
    this.order = ++counts.nodes;
    checkLimit(XPATH_NODES, counts.nodes);
    this.localName = nodeName.slice(nodeName.lastIndexOf(':') + 1);
    this.ownerDocument = owner && (owner.ownerDocument ?? owner);
    this.firstPiece = nodeValue;
  }

  static of(document: XmlDocument): XPathNode {
    const root = new XPathNode({ nodes: -1, steps: 0 }, null, NodeType.document, '', null);
    for (const child of document.children) root.append(child);
    return root;
  }

  get parentNode(): XPathNode | null {
    return this.move(this.nodeType === NodeType.attribute ? null : this.owner);
  }

  get ownerElement(): XPathNode | null {
    return this.move(this.nodeType === NodeType.attribute ? this.owner : null);
  }

  get firstChild(): XPathNode | null {
    return this.move(this.children[0]);
  }

  get nextSibling(): XPathNode | null {
    return this.move(this.position < 0 ? null : this.owner?.children[this.position + 1]);
  }

  get previousSibling(): XPathNode | null {
    return this.move(this.owner?.children[this.position - 1]);
  }

  /** The package reads an attribute's name and an instruction's target under these names. */
  get name(): string {
    return this.nodeName;
  }

  get target(): string {
    return this.nodeName;
  }

  compareDocumentPosition(other: XPathNode): number {
    return other.order < this.order ? PRECEDING : FOLLOWING;
  }

  private move(to: XPathNode | null | undefined): XPathNode | null {
    checkLimit(XPATH_STEPS, ++this.counts.steps);
    return to ?? null;
  }

  private addChild(nodeType: number, name: string, value: string | null): XPathNode {
    const child = new XPathNode(this.counts, this, nodeType, name, value);
    child.position = this.children.push(child) - 1;
    return child;
  }

  private append(node: XmlNode): void {
    const last = this.children.at(-1);
    if (isElement(node)) this.addChild(NodeType.element, node.name, null).fill(node);
    else if (isText(node) && last?.nodeType === NodeType.text) last.nodeValue += node.text;
    else if (isText(node)) this.addChild(NodeType.text, '', node.text);
    else if (node.type === 'comment') this.addChild(NodeType.comment, '', (node as XmlComment).content);
    else if (node.type === 'pi') {
      const { name, content } = node as XmlProcessingInstruction;
      this.addChild(NodeType.instruction, name, content);
    }
  }

  /** Java's DOM keeps attributes in the order of their names. */
  private fill({ attributes, children }: XmlElement): void {
    const names = Object.keys(attributes).filter((name) => !/^xmlns(:|$)/.test(name));
    const nodes = names
      .sort()
      .map((name) => new XPathNode(this.counts, this, NodeType.attribute, name, attributes[name]));
    this.attributes = Object.assign(nodes, { item: (index: number) => nodes[index] });
    for (const child of children) this.append(child);
  }
}
