import type { MissingKey } from '../../../common/api/projects.ts';
import type { Problem } from '../../../common/problem.ts';

export function absentKeyProblem({ key, file, line, suggestions }: MissingKey): Problem {
  const advice = suggestions.length > 0 ? ` Did you mean ${suggestions.join(' or ')}?` : '';
  return {
    file,
    line,
    key,
    severity: 'error',
    message: `${key} is cited, but no entry has this key.${advice}`,
  };
}
