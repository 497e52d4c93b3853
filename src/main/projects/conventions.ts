import type { ProjectDetails } from '../../common/api/projects.ts';
import type { Dialect } from '../../common/entry.ts';
import type { ProjectSettings } from '../../common/project-settings.ts';
import type { CanHold } from '../formats/bibtex/print.ts';
import { dialectOf } from '../reference/dialects.ts';
import { needsSpelling } from '../reference/latex/spellings.ts';
import type { BibFile } from './files/bib-file.ts';
import type { Manuscript } from './manuscript/scan.ts';

/** How Carrel writes into one file. */
export interface Conventions extends Pick<ProjectSettings, 'omittedFields' | 'privateFields'> {
  dialect: Dialect;
  canHold: CanHold;
  detected: ProjectDetails['detected'];
}

export function defaultSettings(hasDocuments: boolean): ProjectSettings {
  return {
    contents: { kind: hasDocuments ? 'cited' : 'file' },
    direction: 'both',
    dialect: 'detect',
    characters: 'detect',
    omittedFields: [],
    privateFields: [],
  };
}

/** The documents say what their programs accept. Without them, the file's own entries do. */
export function conventionsOf(settings: ProjectSettings, manuscript: Manuscript, bib: BibFile): Conventions {
  const hasUnicode = (): boolean => /[^\0-\x7f]/.test(bib.decoded.text);
  const detected: Conventions['detected'] = {
    dialect: manuscript.dialect ?? dialectOf(bib.entries.values().map(({ entry }) => entry)),
    characters: (manuscript.unicode ?? hasUnicode()) ? 'unicode' : 'ascii',
  };
  const characters = settings.characters === 'detect' ? detected.characters : settings.characters;
  const spellsSigns = settings.characters === 'detect' && manuscript.isLatinOnly === true;
  const canHoldUnicode = (character: string): boolean =>
    bib.decoded.canHold(character) && !(spellsSigns && needsSpelling(character));
  const canHoldText = characters === 'ascii' ? (character: string) => character <= '\x7f' : canHoldUnicode;
  return {
    dialect: settings.dialect === 'detect' ? detected.dialect : settings.dialect,
    canHold: (character, place) =>
      place === 'path' ? bib.decoded.canHold(character) : canHoldText(character),
    detected,
    omittedFields: settings.omittedFields.map((name) => name.toLowerCase()),
    privateFields: settings.privateFields,
  };
}
