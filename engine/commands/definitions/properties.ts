import type { Properties } from '../../../metastore/records';
import type { PropertyChange } from '../../parser/syntax/command';

interface Described {
  readonly comment?: string;
  readonly properties: Properties;
}

/** The property `comment` is the comment itself. */
export function withProperties<Target extends Described>(target: Target, change: PropertyChange): Target {
  const properties = new Map(target.properties);
  if (target.comment !== undefined) properties.set('comment', target.comment);
  if (change.kind === 'unset-properties') for (const key of change.keys) properties.delete(key);
  else for (const [key, value] of change.properties) properties.set(key, value);
  const comment = properties.get('comment');
  properties.delete('comment');
  return { ...target, comment, properties: [...properties] };
}
