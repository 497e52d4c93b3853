/** Said after a restore that has projects. */
export const PROJECTS_ARE_NOT_RESTORED =
  'Your projects’ .bib files were not put back. A sync takes their later changes into the library again, and each project’s log can undo that.';
