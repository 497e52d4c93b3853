import type { AliasRule } from '../../common/settings.ts';
import { parseIdentifier, type Identifier } from '../reference/identifiers.ts';
import type { Library } from './library.ts';
import { inOrderOfStanding } from './references.ts';

/** The reference that has `name` as its key or as an alias. They share one namespace, without letter case. */
export function ownerOfName(library: Library, name: string): number | undefined {
  const query =
    'SELECT id FROM reference WHERE key = ? UNION ALL SELECT referenceId FROM alias WHERE name = ?';
  return library.sql.value(query, name, name);
}

export function aliasesOf(library: Library, referenceId: number): string[] {
  return library.sql.column('SELECT name FROM alias WHERE referenceId = ? ORDER BY id', referenceId);
}

/** Oldest first, with those in the trash last. A merged reference also holds the identifiers of its parts. */
export function holdersOf(library: Library, { scheme, value }: Identifier): number[] {
  const query = `SELECT referenceId FROM pointer WHERE scheme = ? AND value = ?
    UNION ALL SELECT referenceId FROM formerIdentity WHERE scheme = ? AND value = ?`;
  return inOrderOfStanding(library, library.sql.column(query, scheme, value, scheme, value));
}

/** The reference that a citation of `key` means: by key, by alias, or by a rule that makes it an identifier. */
export function citedReference(library: Library, key: string, rules: AliasRule[]): number | undefined {
  return ownerOfName(library, key) ?? byRule(library, key, rules);
}

/** Whatever a user may call a reference by: also a project's own key for it, or an identifier. */
export function namedReference(library: Library, name: string, rules: AliasRule[]): number | undefined {
  return citedReference(library, name, rules) ?? byProjectKey(library, name) ?? byIdentifier(library, name);
}

/** Every key and alias outside the trash. */
export function citableNames(library: Library): string[] {
  return library.sql.column(
    `SELECT key FROM listing WHERE trashed = 0
     UNION ALL SELECT name FROM alias JOIN listing ON listing.id = referenceId WHERE trashed = 0`,
  );
}

function byProjectKey(library: Library, key: string): number | undefined {
  return library.sql.value(
    `SELECT referenceId FROM link JOIN project ON project.id = projectId JOIN reference ON reference.id = referenceId
     WHERE link.key = ? COLLATE NOCASE ORDER BY inFile DESC, link.id`,
    key,
  );
}

function byIdentifier(library: Library, text: string): number | undefined {
  const identifier = parseIdentifier(text);
  return identifier && holdersOf(library, identifier)[0];
}

/** The identifiers that the user's rules make of a key. */
export function spellingsByRule(key: string, rules: AliasRule[]): string[] {
  return rules.flatMap(({ pattern, identifier }) => {
    const whole = new RegExp(`^(?:${pattern})$`);
    return whole.test(key) ? [key.replace(whole, identifier)] : [];
  });
}

function byRule(library: Library, key: string, rules: AliasRule[]): number | undefined {
  return spellingsByRule(key, rules)
    .map((spelling) => byIdentifier(library, spelling))
    .find((id) => id !== undefined);
}
