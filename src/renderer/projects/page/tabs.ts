import type { ProjectDetails } from '../../../common/api/projects.ts';

export type TabId =
  'cited' | 'uncited' | 'missing' | 'problems' | 'conflicts' | 'differences' | 'log' | 'settings';

interface Tab {
  id: TabId;
  label: string;
  count?: number;
  needsAttention?: boolean;
}

export function tabsOf({ documents, cited, uncited, missing, problems, conflicts }: ProjectDetails): Tab[] {
  const known = (count: number): number | undefined => (documents.length > 0 ? count : undefined);
  const missingCount = new Set(missing.map(({ key }) => key)).size;
  const citedKeys = new Set(cited.map(({ key }) => key));
  const isPressing = problems.some(({ severity, key }) => severity === 'error' || citedKeys.has(key ?? ''));
  return [
    { id: 'cited', label: 'Cited', count: known(cited.length) },
    { id: 'uncited', label: 'Uncited', count: known(uncited.length) },
    { id: 'missing', label: 'Missing', count: known(missingCount), needsAttention: missingCount > 0 },
    { id: 'problems', label: 'Problems', count: problems.length, needsAttention: isPressing },
    { id: 'conflicts', label: 'Conflicts', count: conflicts.length, needsAttention: conflicts.length > 0 },
    { id: 'differences', label: 'Differences' },
    { id: 'log', label: 'Log' },
    { id: 'settings', label: 'Settings' },
  ];
}

/** The most pressing trouble, if there is any. */
export function firstTabOf(project: ProjectDetails): TabId {
  const troubled = tabsOf(project).findLast(({ needsAttention }) => needsAttention);
  return troubled?.id ?? (project.documents.length > 0 ? 'cited' : 'log');
}
