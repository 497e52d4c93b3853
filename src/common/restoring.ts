/** Said after a restore that has projects. */
export const PROJECTS_ARE_NOT_RESTORED =
  'Your projects’ .bib files were not put back. A field that has changed in one since the backup waits as a conflict, for your choice.';
