import type { Confidence } from '../../../common/api/duplicates.ts';
import type { Evidence } from './evidence.ts';
import type { Form } from '../../reference/comparing/profile.ts';

/** `apart`: something shows them to be different works. `unproven`: too little shows them to be one. */
export type Verdict = Confidence | 'apart' | 'unproven';

const MOST_YEARS_BETWEEN_VERSIONS = 6;
/** Forms in which a work often appears before it reaches a journal. */
const EARLY_FORMS: readonly Form[] = ['preprint', 'conference', 'report'];

const titlesAgree = ({ title }: Evidence): boolean => title === 'same' || title === 'misspelt';
const titlesFit = (evidence: Evidence): boolean => titlesAgree(evidence) || evidence.title === 'extended';
const titlesResemble = (evidence: Evidence): boolean => titlesFit(evidence) || evidence.title === 'similar';
const authorsAgree = ({ authors }: Evidence): boolean => authors === 'same' || authors === 'most';
const venuesAgree = ({ venue }: Evidence): boolean => venue === 'same' || venue === 'close';
const startTogether = ({ pages }: Evidence): boolean => pages === 'same' || pages === 'start';
const yearsFit = ({ yearsApart = 0 }: Evidence): boolean => yearsApart <= 1;

/** Year and venue imply the volume, and databases put the number of a supplement or an issue in its place. */
function mayBeWrongVolume(evidence: Evidence): boolean {
  return evidence.yearsApart === 0 && venuesAgree(evidence) && !evidence.isTitleShort && !evidence.isHeading;
}

/** They start on the same page of the same volume. */
function isSamePlace(evidence: Evidence): boolean {
  const { volume, venue } = evidence;
  if (!startTogether(evidence)) return false;
  if (volume === 'same') return yearsFit(evidence) || venuesAgree(evidence);
  if (volume === 'different')
    return mayBeWrongVolume(evidence) || (evidence.sharesOwnPages && !evidence.yearsApart);
  if (evidence.sharesOwnPages && venue === 'same') return true;
  return yearsFit(evidence) && (venue !== 'different' || evidence.sharesOwnPages);
}

/** A whole book is not its chapter, and a thesis is not the paper of the same name. */
function areUnlikeForms({ forms, sharedIdentifier }: Evidence): boolean {
  const [one, other] = forms;
  if (one === other || forms.includes('unknown')) return false;
  if (forms.includes('book') && forms.includes('chapter')) return true;
  return !sharedIdentifier && (forms.includes('thesis') || forms.includes('book'));
}

function areVersions(evidence: Evidence): boolean {
  const { forms, sharedIdentifier, yearsApart = 0 } = evidence;
  const [one, other] = forms;
  if (one === other || forms.includes('unknown') || !forms.some((form) => EARLY_FORMS.includes(form)))
    return false;
  if (forms.includes('preprint') && sharedIdentifier)
    return titlesResemble(evidence) || authorsAgree(evidence);
  // Entry types are often wrong, so a different one counts only if the records also point to different places.
  if (sharedIdentifier || isSamePlace(evidence) || evidence.venue === 'same') return false;
  if (evidence.venue === 'close' && evidence.volume === 'same') return false;
  if (evidence.venue === 'close' && yearsApart === 0 && !forms.includes('journal')) return false;
  return (
    titlesResemble(evidence) &&
    authorsAgree(evidence) &&
    !evidence.isHeading &&
    !evidence.isPartOfOther &&
    yearsApart <= MOST_YEARS_BETWEEN_VERSIONS
  );
}

/** Real files give one DOI to all the abstracts of a supplement, or to all the chapters of a book. */
function judgeByIdentifier(evidence: Evidence): Verdict {
  const { title, authors, pages, isHeading } = evidence;
  if (titlesFit(evidence) && !isHeading) {
    if (authors === 'different') return pages === 'different' ? 'apart' : 'possible';
    const isDoubtful =
      evidence.otherIdentifier || evidence.isPartOfOther || (title !== 'same' && pages === 'different');
    return isDoubtful ? 'possible' : 'certain';
  }
  if (authors === 'different' || pages === 'different') return 'apart';
  if (titlesFit(evidence)) return 'certain';
  if (title === undefined || evidence.sharesOwnPages) return 'possible';
  if (title === 'different' || title === 'numbered') return 'apart';
  return authorsAgree(evidence) && (title === 'similar' || !startTogether(evidence))
    ? 'possible'
    : 'unproven';
}

function isInAnotherIssue({ issue, volume, yearsApart }: Evidence): boolean {
  return issue === 'different' || (volume !== 'same' && Boolean(yearsApart));
}

/** A column has the same title, author and page in every issue. */
function isAnotherInstalment(evidence: Evidence): boolean {
  const { isHeading, authors, venue } = evidence;
  if (isHeading && (authors === 'different' || venue === 'different')) return true;
  return isInAnotherIssue(evidence) && (isHeading || (evidence.isTitleShort && !evidence.sharesOwnPages));
}

/** Some journals reprint proceedings page for page. A merge would give the one's venue the other's DOI. */
function mayBeReprint({ forms, venue }: Evidence): boolean {
  return venue === 'different' && forms.includes('conference') && forms.includes('journal');
}

function isPlaceBeyondDoubt(evidence: Evidence): boolean {
  if (
    mayBeReprint(evidence) ||
    evidence.otherIdentifier ||
    evidence.isPartOfOther ||
    evidence.volume === 'different' ||
    !yearsFit(evidence)
  )
    return false;
  if (evidence.isTitleShort && isInAnotherIssue(evidence)) return false;
  if (evidence.sharesOwnPages) return authorsAgree(evidence) || titlesAgree(evidence);
  return (
    evidence.title === 'same' &&
    authorsAgree(evidence) &&
    evidence.venue !== 'different' &&
    !isInAnotherIssue(evidence)
  );
}

function judgeInSamePlace(evidence: Evidence): Verdict {
  const { title, authors, sharesOwnPages, otherIdentifier } = evidence;
  if (isAnotherInstalment(evidence)) return 'apart';
  if (otherIdentifier === 'different')
    return authorsAgree(evidence) && (sharesOwnPages ? titlesFit(evidence) : title === 'same')
      ? 'possible'
      : 'apart';
  if (titlesFit(evidence)) {
    if (authors === 'different') return sharesOwnPages ? 'possible' : 'apart';
    return isPlaceBeyondDoubt(evidence) ? 'certain' : 'possible';
  }
  if (!authorsAgree(evidence)) return sharesOwnPages && title === 'similar' ? 'possible' : 'apart';
  // Where each issue starts at page 1, a regular author comes back to the same pages.
  const mayComeBack = evidence.issue === 'different' && evidence.isPageLow;
  if (mayComeBack && (title === 'different' || title === 'related')) return 'apart';
  if (sharesOwnPages)
    return title !== 'different' || (evidence.volume === 'same' && authors === 'same')
      ? 'possible'
      : 'unproven';
  return title === 'similar' || title === undefined ? 'possible' : 'apart';
}

function isElsewhere(evidence: Evidence): boolean {
  const { volume, pages, issue, yearsApart, forms } = evidence;
  if (evidence.otherIdentifier === 'different' || volume === 'different') return true;
  // Without a venue, a volume or a year, a number points nowhere. Zotero puts a PDF's length there.
  if (pages === 'different' && (evidence.venue ?? volume ?? yearsApart ?? evidence.isbn) !== undefined)
    return true;
  if (issue === 'different' && pages === undefined && (evidence.isTitleShort || forms.includes('report')))
    return true;
  if (forms.includes('book') && evidence.isbn !== 'same') return isAnotherEdition(evidence);
  // A conference of another year is another conference, unless two databases date its proceedings differently.
  if (forms.every((form) => form === 'conference') && evidence.venue !== 'close') return Boolean(yearsApart);
  return !yearsFit(evidence);
}

/** Of books that share no ISBN. Two ISBNs in one year may be no more than two bindings. */
function isAnotherEdition({ isbn, yearsApart, isEditionOfOther }: Evidence): boolean {
  return isbn === 'different' ? yearsApart !== 0 || isEditionOfOther : Boolean(yearsApart);
}

function judgeByDescription(evidence: Evidence): Verdict {
  const { title, authors, venue, yearsApart, isTitleShort } = evidence;
  if (evidence.otherIdentifier === 'revised' && titlesResemble(evidence)) return 'possible';
  if (isElsewhere(evidence) || authors === 'different' || title === 'numbered' || title === 'different')
    return 'apart';
  const isPinned = evidence.url === 'same' || (evidence.volume === 'same' && evidence.issue === 'same');
  if (evidence.isPartOfOther && !isPinned) return 'unproven';
  if (evidence.isHeading)
    return title === 'same' && isPinned && venue !== 'different' ? 'possible' : 'unproven';
  if (venue === 'different' && !evidence.volume)
    return titlesAgree(evidence) && authorsAgree(evidence) && !yearsApart ? 'possible' : 'apart';
  if (!authorsAgree(evidence)) {
    const isTelling = isPinned || evidence.isbn === 'same' || (!isTitleShort && !yearsApart);
    return titlesAgree(evidence) && isTelling ? 'possible' : 'unproven';
  }
  if (!titlesFit(evidence)) {
    const isAlike =
      title === 'similar' || (title === 'related' && authors === 'same' && evidence.isbn === 'same');
    return isAlike && yearsApart === 0 && venuesAgree(evidence) ? 'possible' : 'unproven';
  }
  if (yearsApart && isTitleShort) return 'unproven';
  return isBeyondDoubt(evidence) ? 'certain' : 'possible';
}

function isBeyondDoubt(evidence: Evidence): boolean {
  const { title, authors, issue, isbn, forms } = evidence;
  const isOneBook = isbn === 'same' && forms.includes('book');
  if (isOneBook) return !evidence.yearsApart && !evidence.isPartOfOther;
  if (
    evidence.yearsApart !== 0 ||
    evidence.venue === 'different' ||
    issue === 'different' ||
    isbn === 'different'
  )
    return false;
  if (evidence.isPartOfOther || evidence.isEditionOfOther || evidence.pages === 'overlapping') return false;
  if (evidence.url === 'different' && evidence.venue === undefined) return false;
  const mayBeColumn = evidence.isTitleShort && forms.includes('journal') && issue !== 'same';
  return title === 'same' && !mayBeColumn && (authors === 'same' || venuesAgree(evidence));
}

/** The rules, from the ones that override all others to the ones that have least to go by. */
export function judge(evidence: Evidence | undefined): Verdict {
  if (!evidence || evidence.edition === 'different' || areUnlikeForms(evidence)) return 'apart';
  if (evidence.isNoticeOfOther) {
    return evidence.authors === 'same' &&
      evidence.volume === 'same' &&
      evidence.pages === 'same' &&
      titlesResemble(evidence)
      ? 'possible'
      : 'apart';
  }
  if (areVersions(evidence)) return 'version';
  if (evidence.sharedIdentifier) return judgeByIdentifier(evidence);
  return isSamePlace(evidence) ? judgeInSamePlace(evidence) : judgeByDescription(evidence);
}
