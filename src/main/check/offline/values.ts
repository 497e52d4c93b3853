import type { Finding } from '../../../common/checks.ts';
import { pageDashes } from '../../reference/cleanups/fields.ts';
import { parseIsoDate } from '../../reference/dates/iso.ts';
import { parseDoi } from '../../reference/identifiers.ts';
import { holdsValidIssn, isbnsInField } from '../../reference/identifiers/standard-numbers.ts';

/** What is wrong with one value, and what it should be where that can be told. */
export type Fault = Pick<Finding, 'kind' | 'severity' | 'message'> & {
  mended?: string;
  isDoubtful?: boolean;
};

type Check = (source: string) => Fault | undefined;

export const DATE_FIELDS = ['date', 'urldate', 'origdate', 'eventdate'];
const YEAR = /^(?:\d{4}[a-z]?(?:--?\d{2,4})?|in press|forthcoming|to appear|submitted|n\.d\.)$/i;
const PAGE_RANGE = /^(\d+)\s*([-–—]+)\s*(\d+)$/;
const PAGE_LABEL = /^pp?\.[\s~]*(?=\d)/i;
const ADDRESS = /^[a-z][a-z\d+.-]*:\S+$/i;
const ORCID = /(?<![\d-])(?:\d{4}-?){3}\d{3}[\dX](?![\d-])/gi;
const ORCID_MODULUS = 11;

function malformed(severity: Fault['severity'], message: string, mended?: string): Fault {
  return { kind: 'malformed', severity, message, mended };
}

function checkYear(source: string): Fault | undefined {
  if (YEAR.test(source.replace(/[{}]/g, ''))) return undefined;
  return malformed('warning', 'A year has four digits, such as 2021. Put a month or a day in its own field.');
}

function checkDate(source: string): Fault | undefined {
  // A range may lack its start: `../1997`.
  if (parseIsoDate(source.replace(/^(?:\.\.)?\//, ''))) return undefined;
  return malformed(
    'warning',
    'Biber cannot read this date. Write it as 2021-07-15, 2021-07 or 2021, and a range as 2020/2021.',
  );
}

function checkDoi(source: string): Fault | undefined {
  const doi = parseDoi(source);
  if (!doi) return malformed('error', 'This is not a real DOI. One looks like 10.1000/182.');
  if (doi === source) return undefined;
  // A style that typesets the DOI as text needs the escapes that it has.
  const mended = source.includes('\\_') ? undefined : doi;
  return malformed(
    'warning',
    `Write the DOI alone, as ${doi}; the bibliography style makes the link.`,
    mended,
  );
}

function checkIsbn(source: string): Fault | undefined {
  const { length } = isbnsInField(source);
  if (length === 1) return undefined;
  if (length > 1)
    return malformed(
      'note',
      `A style prints all ${length} ISBNs as if they were one. Keep that of the edition you used.`,
    );
  return malformed(
    'error',
    'This is not a valid ISBN. Check that it has 10 or 13 digits and that none is mistyped.',
  );
}

function checkIssn(source: string): Fault | undefined {
  if (holdsValidIssn(source)) return undefined;
  return malformed(
    'warning',
    'This is not a valid ISSN. Check that it has 8 digits and that none is mistyped.',
  );
}

/** ISO 7064, MOD 11-2. */
function hasRightCheckDigit(orcid: string): boolean {
  const characters = [...orcid.replaceAll('-', '').toUpperCase()];
  const total = characters.slice(0, -1).reduce((sum, digit) => (sum + Number(digit)) * 2, 0);
  return characters.at(-1) === '0123456789X'[(ORCID_MODULUS + 1 - (total % ORCID_MODULUS)) % ORCID_MODULUS];
}

function checkOrcid(source: string): Fault | undefined {
  const orcids = source.match(ORCID) ?? [];
  const hasStrayDigits = /\d{4}/.test(source.replace(ORCID, ''));
  if (orcids.length > 0 && !hasStrayDigits && orcids.every(hasRightCheckDigit)) return undefined;
  return malformed(
    'warning',
    'This is not a valid ORCID iD. Check that it has 16 digits and that none is mistyped.',
  );
}

function checkPages(source: string): Fault | undefined {
  const mended = pageDashes('pages', source.replace(PAGE_LABEL, ''), {});
  if (PAGE_LABEL.test(source))
    return malformed('warning', 'Leave out “p.” or “pp.”; the bibliography style adds it.', mended);
  const [, first, dash, last] = PAGE_RANGE.exec(source) ?? [];
  if (!first || !last) return undefined;
  // 1021--35 is short for 1021--1035.
  const fullLast = first.slice(0, Math.max(0, first.length - last.length)) + last;
  if (Number(fullLast) < Number(first)) return malformed('warning', 'The last page comes before the first.');
  return dash === '-'
    ? malformed('note', `Write a page range with two hyphens: ${mended}.`, mended)
    : undefined;
}

function checkUrl(source: string): Fault | undefined {
  if (ADDRESS.test(source)) return undefined;
  return malformed('warning', 'A web address starts with https:// or http:// and has no spaces.');
}

const CHECKS: ReadonlyMap<string, Check> = new Map([
  ['year', checkYear],
  ...DATE_FIELDS.map((name): [string, Check] => [name, checkDate]),
  ...['orcid', 'orcid-numbers'].map((name): [string, Check] => [name, checkOrcid]),
  ['doi', checkDoi],
  ['isbn', checkIsbn],
  ['issn', checkIssn],
  ['pages', checkPages],
  ['url', checkUrl],
]);

/** For the fields whose values have a form of their own. */
export function formFault(name: string, source: string): Fault | undefined {
  return CHECKS.get(name)?.(source);
}
