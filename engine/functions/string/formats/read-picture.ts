import type { Picture } from './picture';

const SIGNS = { '': '', S: '[+-]?', MI: '-?', PR: '>?' } as const;
const DIGITS = '([\\p{Nd},\\s]*)';

/** Groups are matched from the right, and those that the text lacks count as empty. */
function fitsGroups(written: readonly string[], groups: readonly string[]): boolean {
  if (written.length > Math.max(groups.length, 1)) return false;
  return groups.every((group, index) => {
    const { length } = written[written.length - groups.length + index] ?? '';
    return group.startsWith('0') ? length === group.length : length <= group.length;
  });
}

/** Makes a function that gives the unscaled number in a text, or null if the text does not fit the picture. */
export function pictureReader(picture: Picture): (text: string) => bigint | null {
  const { leadingSign, hasCurrency, groups, hasPoint, scale, trailingSign } = picture;
  const opening = `(${trailingSign === 'PR' ? '<?' : ''})(${SIGNS[leadingSign]})${hasCurrency ? '\\$' : ''}`;
  const number = (groups.length > 0 ? DIGITS : '()') + (hasPoint ? `(?:\\.${scale > 0 ? DIGITS : '()'})?` : '()');
  const shape = new RegExp(`^${opening}${number}(${SIGNS[trailingSign]})$`, 'u');
  return (text) => {
    const found = shape.exec(text);
    if (!found) return null;
    const [, bracket, before, spacedWhole, spacedFraction = '', after] = found;
    const whole = spacedWhole.replace(/\s/g, '').split(',');
    const fraction = spacedFraction.replace(/\s/g, '');
    const digits = whole.join('') + fraction;
    if (!/^\d+$/.test(digits) || fraction.length > scale || !fitsGroups(whole, groups)) return null;
    if ((bracket === '<') !== (after === '>')) return null;
    const size = BigInt(digits + '0'.repeat(scale - fraction.length));
    return (before === '-') === (after === '-' || after === '>') ? size : -size;
  };
}
