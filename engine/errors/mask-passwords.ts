const KEY = /(?:'password'|"password"|`password`|(?<!['"`])password)\s{0,100}=?\s{0,100}r?/.source;

/** The first group of each is kept, and the second is a password. Its closing quote may be missing. */
const PASSWORDS = [
  new RegExp(String.raw`(${KEY}')((?:[^'\\]|\\.|''){0,10000})`, 'gis'),
  new RegExp(String.raw`(${KEY}")((?:[^"\\]|\\.|""){0,10000})`, 'gis'),
  /([?&;]\w{0,40}password=)((?:[^'"\\]|\\.){0,10000})/gis,
  /(:\/\/[^\s:/'"]{0,200}:)([^\s'"]{1,1000})(?=@)/g,
];

/** Hides the passwords in a statement's options and URLs. Every character keeps its position. */
export function maskPasswords(text: string): string {
  return PASSWORDS.reduce(
    (masked, pattern) => masked.replace(pattern, (_, kept: string, secret: string) => kept + secret.replace(/./g, '*')),
    text,
  );
}
