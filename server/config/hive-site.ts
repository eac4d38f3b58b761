import type { XmlElement, XmlError } from '@rgrove/parse-xml';
import { xmlPackage } from '../../engine/functions/xml/packages';
import { messageOf } from '../log';
import { checkDecoded, readConfigFile } from './config-file';
import { lineOrigin, mistakeAt, type Entry } from './entry';

/** Reads a file in Hadoop's format: a <configuration> of <property> elements, each with a <name> and a <value>. */
export function readHiveSite(path: string): Entry[] {
  const text = readConfigFile(path);
  let [line, counted] = [1, 0];
  // Elements are visited in order, so each line is counted once.
  const originOf = ({ start }: XmlElement): string => {
    for (; counted < start; counted++) if (text[counted] === '\n') line++;
    return lineOrigin(path, line);
  };
  const entriesOf = (element: XmlElement): Entry[] => {
    const origin = originOf(element);
    if (element.name === 'configuration') return childrenOf(element).flatMap(entriesOf);
    if (element.name === 'property') return propertyOf(element, origin);
    // To skip it could be to skip a setting that asks for protection.
    const advice = /(^|:)include$/.test(element.name)
      ? 'Firesteel does not support XInclude. Copy the properties into this file.'
      : `Expected <property> elements in a <configuration>, not <${element.name}>.`;
    throw mistakeAt(origin, advice);
  };
  return entriesOf(rootOf(text, path));
}

function rootOf(text: string, path: string): XmlElement {
  try {
    return xmlPackage().parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    // The rest of the message quotes the file, which may hold a password.
    const [cause] = messageOf(error).split(' (line ');
    throw mistakeAt(lineOrigin(path, (error as Partial<XmlError>).line ?? 1), `This is not valid XML. ${cause}.`);
  }
}

function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child): child is XmlElement => child.type === 'element');
}

function propertyOf(property: XmlElement, origin: string): Entry[] {
  const part = (name: string): string | undefined => {
    const found = childrenOf(property).filter((child) => child.name === name);
    if (found.length > 1) throw mistakeAt(origin, `This <property> has more than one <${name}>.`);
    return (found[0]?.text ?? property.attributes[name])?.trim();
  };
  const [key, value] = [part('name'), part('value')];
  if (!key) throw mistakeAt(origin, 'This <property> has no <name>.');
  if (value === undefined) throw mistakeAt(origin, `The property ${key} has no <value>.`);
  // Hadoop takes an empty value as none.
  return value === '' ? [] : [checkDecoded({ key, value, origin })];
}
