import type { ToolChain } from '../manuscript.ts';

/** These load only under XeTeX or LuaTeX. */
const UNICODE_PACKAGE =
  /^(?:fontspec|polyglossia|unicode-math|xeCJK|xltxtra|xunicode|mathspec|luatexja|luacode|xepersian)$/;
/** These teach pdfLaTeX more characters. */
const SCRIPT_PACKAGE =
  /^(?:textgreek|textalpha|alphabeta|newunicodechar|ucs|CJK(?:utf8)?|ctex|kotex|arabtex|vietnam|vntex)$/;
const SCRIPT_OPTION = /greek|LGR|hebrew|arabic|vietnam|T5|utf8x/;
const UNICODE_ENGINE_COMMENT = /^%\s*!\s*TEX\s+(?:TS-)?program\s*=\s*(?:xe|lua)/im;
const HEAD_LENGTH = 2000;

/** Gathers what a LaTeX document gives away about the programs that build it. */
export class ToolChainClues {
  readonly #packages = new Set<string>();
  #hasUnicodeEngine = false;
  #hasMoreScripts = false;
  #runsBibtex = false;
  #namesDatabase = false;

  sawRoot(text: string): void {
    this.#hasUnicodeEngine ||= UNICODE_ENGINE_COMMENT.test(text.slice(0, HEAD_LENGTH));
  }

  sawPackage(name: string, options = ''): void {
    this.#packages.add(/^biblatex-(?:chicago|mla|ms)$/.test(name) ? 'biblatex' : name);
    this.#hasUnicodeEngine ||= UNICODE_PACKAGE.test(name);
    this.#hasMoreScripts ||= SCRIPT_PACKAGE.test(name) || SCRIPT_OPTION.test(options);
    if (name.startsWith('biblatex')) this.sawOptions(options);
    if (options.includes('natbibapa')) this.#packages.add('natbib');
  }

  /** Options for biblatex, without comments or braces. */
  sawOptions(options: string): void {
    if (/\bbackend\s*=\s*bibtex/.test(options)) this.sawBibtexRun();
  }

  sawBibtexRun(): void {
    this.#runsBibtex = true;
  }

  /** `\bibliography`, which biblatex understands too. */
  sawDatabase(): void {
    this.#namesDatabase = true;
  }

  uses(packageName: string): boolean {
    return this.#packages.has(packageName);
  }

  toolChain(): ToolChain {
    const limit = !this.#hasUnicodeEngine && !this.#hasMoreScripts && { isLatinOnly: true };
    if (this.uses('biblatex')) {
      return {
        syntax: 'biblatex',
        dialect: 'biblatex',
        unicode: this.#hasUnicodeEngine || !this.#runsBibtex,
        ...limit,
      };
    }
    const usesBibtex = this.#runsBibtex || this.#namesDatabase;
    return {
      syntax: this.uses('natbib') ? 'natbib' : 'latex',
      dialect: usesBibtex ? 'bibtex' : undefined,
      unicode: this.#hasUnicodeEngine || (usesBibtex ? false : undefined),
      ...(usesBibtex && !this.#hasUnicodeEngine && { fonts: this.uses('fontenc') ? 'encoded' : 'default' }),
      ...(usesBibtex && limit),
    };
  }
}
