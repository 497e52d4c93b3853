/** A set of references that has a name in queries. */
export interface Property {
  meaning: string;
  query: string;
}

/** What may follow `has:`, apart from the name of a field. */
export const POSSESSIONS: ReadonlyMap<string, Property> = new Map([
  ['pdf', { meaning: 'a PDF', query: "SELECT referenceId FROM attachment WHERE kind = 'pdf'" }],
  ['file', { meaning: 'any attached file', query: 'SELECT referenceId FROM attachment' }],
  ['notes', { meaning: 'notes', query: "SELECT id FROM reference WHERE notes <> ''" }],
  ['tag', { meaning: 'any tag', query: 'SELECT referenceId FROM tagging' }],
  ['collection', { meaning: 'a place in a collection', query: 'SELECT referenceId FROM membership' }],
  [
    'highlights',
    {
      meaning: 'highlights in a document',
      query: 'SELECT referenceId FROM attachment WHERE id IN (SELECT attachmentId FROM highlight)',
    },
  ],
  ['year', { meaning: 'a year', query: 'SELECT id FROM listing WHERE year IS NOT NULL' }],
  ['doi', { meaning: 'a DOI', query: "SELECT referenceId FROM pointer WHERE scheme = 'doi'" }],
]);

/** What may follow `is:`. */
export const STATES: ReadonlyMap<string, Property> = new Map([
  ['unread', { meaning: 'not marked as read', query: 'SELECT id FROM reference WHERE NOT isRead' }],
  ['read', { meaning: 'marked as read', query: 'SELECT id FROM reference WHERE isRead' }],
  ['rated', { meaning: 'with one star or more', query: 'SELECT id FROM reference WHERE rating > 0' }],
  ['doubtful', { meaning: 'needs review', query: 'SELECT id FROM reference WHERE review IS NOT NULL' }],
  [
    'cited',
    {
      meaning: 'cited by a project’s documents',
      query: `SELECT referenceId FROM link JOIN project ON project.id = link.projectId
              JOIN citation USING (projectId, key) WHERE inFile`,
    },
  ],
]);
