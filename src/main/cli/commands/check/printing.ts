import type { CheckedEntry, CheckReport } from '../../../../common/api/checks.ts';
import {
  changeInWords,
  isCertain,
  isVouchedFor,
  STATUS_LABELS,
  summaryOfChecks,
  type Finding,
  type Status,
} from '../../../../common/checks.ts';
import { plural } from '../../../../common/plural.ts';
import { dim, keyPiece, styled, type Line, type Style } from '../../terminal/lines.ts';

type Namer = (file: string) => string;

const STATUS_STYLES: Readonly<Record<Status, Style>> = {
  retracted: 'red',
  'not-found': 'red',
  differs: 'yellow',
  unchecked: 'dim',
  verified: 'green',
};
const SEVERITY_STYLES: Readonly<Record<Finding['severity'], Style>> = {
  error: 'red',
  warning: 'yellow',
  note: 'dim',
};

/** What is left out without `--verbose`: the notes, and an outage, which is told once at the end. */
function isShown({ severity, kind }: Finding): boolean {
  return kind !== 'could-not-ask' && (severity !== 'note' || kind === 'not-covered' || kind === 'notice');
}

/** Each finding starts with its place, as a compiler's does, so that an editor can jump to it. */
function entryLines(entry: CheckedEntry, nameOf: Namer, isVerbose: boolean): Line[] {
  const { key, status, file, source, url, fixed } = entry;
  const findings = entry.findings.filter((finding) => isVerbose || isShown(finding));
  if (findings.length + fixed.length === 0 && !isVerbose) return [];
  const place = (line = entry.line): string => (file ? `${nameOf(file)}:${line}: ` : '  ');
  const label = isVouchedFor(entry)
    ? styled('green', 'checked by hand')
    : styled(STATUS_STYLES[status], STATUS_LABELS[status].toLowerCase());
  return [
    [keyPiece(key || '(no key)'), ' ', label, dim(source ? `  ${source}, ${url}` : '')],
    ...fixed.map((change) => [place(), styled('green', 'fixed: '), changeInWords(change)]),
    ...findings.map(({ line, severity, field, message, url: evidence }) => [
      place(line),
      styled(SEVERITY_STYLES[severity], `${severity}: `),
      field && `${field}: `,
      message,
      dim(evidence && evidence !== url && !message.includes(evidence) ? ` ${evidence}` : ''),
    ]),
    '',
  ];
}

export function reportLines(
  { entries, written }: CheckReport,
  nameOf: Namer,
  { verbose: isVerbose = false, fix: wasFixing = false }: { verbose?: boolean; fix?: boolean },
): Line[] {
  const findings = entries.flatMap((entry) => entry.findings);
  const setbacks = new Set(
    findings.filter(({ kind }) => kind === 'could-not-ask').map(({ message }) => message),
  );
  const fixed = entries.flatMap((entry) => entry.fixed).length;
  const fixable = entries.filter(
    (entry) => !entry.checkedByHandAt && entry.findings.some((finding) => isCertain(finding, false)),
  ).length;
  const notes = isVerbose
    ? 0
    : findings.filter((each) => !isShown(each) && each.kind !== 'could-not-ask').length;
  return [
    ...entries.flatMap((entry) => entryLines(entry, nameOf, isVerbose)),
    styled('bold', summaryOfChecks(entries)),
    ...setbacks,
    ...(fixed > 0 ? [`Fixed ${plural(fixed, 'field')}.`] : []),
    ...written.map(
      ({ file, original }) =>
        `Wrote ${nameOf(file)}${original ? `; the original is ${nameOf(original)}` : ''}.`,
    ),
    ...(notes > 0 ? [dim(`--verbose also lists ${plural(notes, 'note')}.`)] : []),
    ...(fixable > 0 ? [dim(fixHint(fixable, isVerbose, wasFixing))] : []),
  ];
}

function fixHint(count: number, isVerbose: boolean, wasFixing: boolean): string {
  const references = plural(count, 'reference');
  if (wasFixing) return `${references} could not be fixed. An entry that does not parse is left as it is.`;
  return `--fix would change ${references}${isVerbose ? '' : '; --verbose tells why'}.`;
}
