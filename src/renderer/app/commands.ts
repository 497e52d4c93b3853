import { matchesShortcut } from './shortcuts.ts';

export const MENU_BAR = ['File', 'Edit', 'View', 'Reference', 'Help'] as const;

/** A menu of the bar, or one that pops up: on rows, the sidebar's current view, the table's header or a key. */
export type Place = (typeof MENU_BAR)[number] | 'rows' | 'view' | 'columns' | 'key';

/** Something that the user can do. Menus, shortcuts and the palette are all made from these. */
export interface Command {
  id: string;
  label: string | (() => string);
  /** Such as `Mod+Shift+C` or `F2`; the first is the one shown. Where commands share one, the first enabled runs. */
  shortcuts?: string[];
  /**
   * Where the shortcuts work: only while the table has the focus; not while there is typing that the browser
   * could undo; or anywhere. By default those with `Mod` work anywhere, and the others outside text fields.
   */
  scope?: 'table' | 'untyped' | 'anywhere';
  /** The menus that list it, each with the number of its group there. Lines part the groups. */
  places?: Partial<Record<Place, number>>;
  /** Commands that name the same submenu are gathered in it. */
  submenu?: string;
  enabled?: () => boolean;
  checked?: () => boolean;
  /** A failure is shown to the user. */
  run: () => unknown;
}

/** Where the keyboard is. `typed-text` is a text field that has been typed in since it took the focus. */
export type Focus = 'table' | 'text' | 'typed-text' | 'elsewhere';

export function labelOf(command: Command): string {
  return typeof command.label === 'string' ? command.label : command.label();
}

/** For a list that has no submenus: "Sort by: Year". */
export function fullLabelOf(command: Command): string {
  return command.submenu ? `${command.submenu}: ${labelOf(command)}` : labelOf(command);
}

export function submenusLast(commands: Command[]): Command[] {
  return commands.toSorted((one, other) => Number(Boolean(one.submenu)) - Number(Boolean(other.submenu)));
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

export function actsOnSelection({ scope, places = {} }: Command): boolean {
  return scope === 'table' || 'Reference' in places || 'rows' in places;
}

function worksAt(focus: Focus, { scope }: Command, shortcut: string): boolean {
  if (scope === 'anywhere') return true;
  if (scope === 'table') return focus === 'table';
  if (scope === 'untyped') return focus !== 'typed-text';
  return shortcut.includes('Mod+') || focus === 'table' || focus === 'elsewhere';
}

export function commandForKeys(
  commands: Command[],
  keys: Parameters<typeof matchesShortcut>[1],
  focus: Focus,
  mac: boolean,
): Command | undefined {
  return commands.find(
    (command) =>
      command.shortcuts?.some((each) => matchesShortcut(each, keys, mac) && worksAt(focus, command, each)) &&
      isEnabled(command),
  );
}
