import type { Confidence } from '../../../common/api/duplicates.ts';
import type { Evidence } from './evidence.ts';
import type { Form } from '../../reference/comparing/profile.ts';

export const FORM_NAMES: Readonly<Record<Form, string>> = {
  preprint: 'preprint',
  report: 'report',
  conference: 'conference paper',
  chapter: 'chapter',
  journal: 'journal article',
  book: 'book',
  thesis: 'thesis',
  unknown: 'work of unknown kind',
};

function listed(phrases: string[]): string {
  return phrases.length < 2 ? phrases.join('') : `${phrases.slice(0, -1).join(', ')} and ${phrases.at(-1)}`;
}

function agreements({
  sharedIdentifier,
  isbn,
  title,
  authors,
  yearsApart,
  venue,
  volume,
  pages,
}: Evidence): string[] {
  return [
    sharedIdentifier,
    isbn === 'same' && 'ISBN',
    title === 'same' && 'title',
    authors === 'same' && 'authors',
    yearsApart === 0 && 'year',
    venue === 'same' && 'venue',
    volume === 'same' && 'volume',
    pages === 'same' && 'pages',
    pages === 'start' && 'first page',
  ].filter((name) => typeof name === 'string');
}

function differences(evidence: Evidence): string[] {
  const { title, authors, yearsApart, pages } = evidence;
  return [
    title === 'misspelt' && 'the titles are spelt differently',
    title === 'extended' && 'one title is longer',
    title === 'similar' && 'the titles differ in a few words',
    (title === 'related' || title === 'numbered' || title === 'different') && 'the titles differ',
    title === undefined && 'a title is missing',
    evidence.isNoticeOfOther && 'one may be a correction, a comment or a reply',
    authors === 'most' && 'the authors differ in part',
    (authors === 'some' || authors === 'different') && 'the authors differ',
    authors === undefined && 'the authors cannot be compared',
    Boolean(yearsApart) &&
      (yearsApart === 1 ? 'they are a year apart' : `they are ${yearsApart} years apart`),
    yearsApart === undefined && 'a year is missing',
    evidence.isPartOfOther && 'only one names a part',
    evidence.isEditionOfOther && 'only one names an edition',
    evidence.venue === 'different' && 'the venues differ',
    evidence.volume === 'different' && 'the volumes differ',
    evidence.issue === 'different' && 'the issues differ',
    (pages === 'different' || pages === 'overlapping') && 'the pages differ',
    evidence.otherIdentifier === 'different' && 'their identifiers differ',
    evidence.otherIdentifier === 'revised' && 'their DOIs name different revisions',
    evidence.isbn === 'different' && 'the ISBNs differ',
  ].filter((phrase) => typeof phrase === 'string');
}

function likeness({ title, authors }: Evidence, same: string[]): string {
  const phrases = [
    same.length > 0 && `the same ${listed(same)}`,
    title !== undefined && !['same', 'different'].includes(title) && 'a similar title',
    authors === 'most' && 'mostly the same authors',
  ];
  return phrases.filter((phrase) => phrase !== false).join(', and ');
}

/** One sentence: "Same title, authors and year, but the pages differ." */
export function explain(evidence: Evidence, confidence: Confidence): string {
  const [same, different] = [agreements(evidence), differences(evidence)];
  if (confidence === 'version') {
    const names = Object.entries(FORM_NAMES).filter(([form]) => evidence.forms.includes(form as Form));
    return `A ${names.map(([, name]) => name).join(' and a ')} with ${likeness(evidence, same)}.`;
  }
  const opening = same.length > 0 ? `Same ${listed(same)}` : 'Much alike';
  if (different.length > 0)
    return `${opening}, ${confidence === 'certain' ? 'though' : 'but'} ${listed(different)}.`;
  return confidence === 'certain' ? `${opening}.` : `${opening}, but that is too little to be sure.`;
}
