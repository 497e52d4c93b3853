const LINK_ARGUMENT = String.raw`\\(?:url|href|path|doi|cite[a-z]*|ref|ensuremath)\{[^{}]*\}`;
const TOKEN = new RegExp(String.raw`${LINK_ARGUMENT}|\\.|[$%&#_]`, 'gs');
const MATH_DELIMITERS = new Set(['$', '\\(', '\\)']);

export interface Specials {
  /** Those that LaTeX would not print, each once. */
  bare: string[];
  /** The source with a backslash before each of them. */
  escaped: string;
  hasOpenFormula: boolean;
}

export function specialsIn(source: string): Specials {
  const bare = new Set<string>();
  let isInMath = false;
  const escaped = source.replace(TOKEN, (token) => {
    if (MATH_DELIMITERS.has(token)) isInMath = !isInMath;
    else if (token.length === 1 && !(isInMath && token === '_')) {
      bare.add(token);
      return `\\${token}`;
    }
    return token;
  });
  return { bare: [...bare], escaped, hasOpenFormula: isInMath };
}
