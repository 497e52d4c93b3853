import type { Component } from 'svelte';
import type { Call, InputOf, MethodName, ResultOf } from '../../common/api/index.ts';
import type { Overview } from '../../common/api/library.ts';
import type { Change, Changed } from '../../common/api/method.ts';
import type { ProjectSummary } from '../../common/api/projects.ts';
import type { EntryTypeView } from '../../common/api/references.ts';
import type { Listing, View } from '../../common/api/selection.ts';
import type { ShellEvent } from '../../common/bridge.ts';
import { CarrelError, messageOf } from '../../common/errors.ts';
import type { Job, Progress } from '../../common/events.ts';
import type { Settings } from '../../common/settings.ts';
import { typedCall } from '../host/call.ts';
import type { Host, Point } from '../host/host.ts';
import { coalesce } from './coalesce.ts';
import { actsOnSelection, isEnabled, type Command, type Place } from './commands.ts';
import { place, type Dialogs, type Placed } from './dialogs.svelte.ts';
import type { Conditional, Feature } from './feature.ts';
import { focusRegion } from './focus.ts';
import { Lull } from './lull.ts';
import { contextMenu } from './menus.ts';
import { Remembered } from './remembered.svelte.ts';
import { Rows } from './rows.svelte.ts';
import { Selection } from './selection.svelte.ts';
import { Toasts } from './toasts.svelte.ts';
import { Undoing } from './undoing.svelte.ts';
import { idOfView, isSameView, nameOfView } from './views.ts';

type ChangingMethod = { [Name in MethodName]: ResultOf<Name> extends Changed ? Name : never }[MethodName];

type EngineState = Extract<ShellEvent, { type: 'engine' }>['state'];

interface Opened {
  overview: Overview;
  settings: Settings;
  entryTypes: EntryTypeView[];
}

const LIBRARY: View = { kind: 'library' };

/** The state that the whole window shares, and the ways to act on the library. */
export class App {
  readonly host: Host;
  readonly dialogs: Dialogs;
  readonly toasts = new Toasts();
  readonly lull = new Lull();
  readonly undoing = new Undoing(this);
  readonly focus = focusRegion;
  readonly call: Call = typedCall((method, input) => this.host.reply(method, $state.snapshot(input)));
  readonly rows = new Rows(this.call);
  readonly selection = new Selection(this.rows);
  readonly remembered = new Remembered((state) =>
    this.attempt(() => this.call('settings.saveWindowState', { state })),
  );

  commands: Command[] = [];
  features: Feature[] = [];
  /** Goes up whenever the library may have changed. See `liveQuery`. */
  revision = $state(0);
  jobs = $state.raw<Job[]>([]);
  /** Work of the page's own, shown beside the jobs. */
  activity = $state.raw<Progress>();
  engine = $state<EngineState>('running');
  /** What `openPage` has put over the table and the details. */
  page = $state.raw<Placed>();

  #library = $state.raw<Opened>();
  #lastSave = Promise.resolve();

  constructor(host: Host, dialogs: Dialogs) {
    this.host = host;
    this.dialogs = dialogs;
  }

  install(features: Feature[]): void {
    this.features = features;
    this.commands = features.flatMap(({ commands = [] }) => commands);
  }

  /** Opens the library and goes back to where the user left off. */
  async start(): Promise<void> {
    const [state] = await Promise.all([this.call('settings.windowState', {}), this.#loadLibrary()]);
    this.remembered.load(state);
    const listing = this.remembered.get('listing', this.rows.wanted);
    const view = nameOfView(listing.view, this.overview) ? listing.view : LIBRARY;
    const selected = this.remembered.get<number[]>('selection', []);
    await this.rows.turnTo({ ...listing, view }, selected[0]);
    const isFound = await this.selection.choose(selected);
    if (!isFound || (this.selection.only && this.selection.cursor === 0)) await this.selection.fallBack();
  }

  get overview(): Overview {
    return this.#opened.overview;
  }

  get settings(): Settings {
    return this.#opened.settings;
  }

  get entryTypes(): EntryTypeView[] {
    return this.#opened.entryTypes;
  }

  get view(): View {
    return this.rows.wanted.view;
  }

  /** The project that is the current view. */
  get project(): ProjectSummary | undefined {
    return this.overview.projects.find(({ id }) => id === idOfView(this.view, 'project'));
  }

  /** The page that a feature shows in place of the table for as long as it applies. */
  get standingPage(): Conditional | undefined {
    return this.features.flatMap(({ pages = [] }) => pages).find(({ when }) => when());
  }

  get isTableCovered(): boolean {
    return Boolean(this.page ?? this.standingPage);
  }

  /** The id of the details pane's tab. Setting it also shows the pane. */
  get detailsTab(): string {
    return this.remembered.get('details.tab', '');
  }

  set detailsTab(id: string) {
    this.remembered.set('details.tab', id);
    this.remembered.set('details.hidden', false);
  }

  /** Asks the engine again for all that is shown. */
  readonly refresh = coalesce(async () => {
    this.revision++;
    await this.#loadLibrary();
    if (!nameOfView(this.view, this.overview)) return this.list({ view: LIBRARY });
    const { rows, selection } = this;
    const { total } = rows;
    await rows.reload();
    // An edit can move a row in the order. Rows that come and go do not take the user elsewhere.
    await selection.reconcile(rows.total === total && rows.isInSight(selection.cursor));
  });

  /** A refresh that does not come between the user's gestures. */
  readonly refreshInLull = coalesce(() => this.lull.run(this.refresh));

  /** Goes to a view of the sidebar. */
  show(view: View): Promise<void> {
    this.closePage();
    return this.list({ view, query: '' });
  }

  /** Changes what the table lists. The selection survives the end of a search and, if the user made it, sorting. */
  list(changes: Partial<Listing>): Promise<void> {
    return this.selection.awaited(this.#list(changes));
  }

  async #list(changes: Partial<Listing>): Promise<void> {
    const before = this.rows.wanted;
    const listing = { ...before, ...changes };
    this.remembered.set('listing', { ...listing, query: '' });
    const keeps =
      isSameView(before.view, listing.view) &&
      !changes.query &&
      !('sort' in changes && this.selection.isFallback);
    await this.rows.turnTo(listing, keeps ? this.selection.ids[0] : undefined);
    if (this.rows.wanted !== listing) return;
    if (!keeps || !(await this.selection.choose(this.selection.ids))) await this.selection.fallBack();
    if (this.rows.isBehind) this.attempt(this.refreshInLull);
  }

  /** Selects references, going to the library if the table does not list them. */
  async reveal(ids: number[]): Promise<void> {
    this.closePage();
    if (!this.isTableCovered && (await this.selection.choose(ids))) return;
    await this.show(LIBRARY);
    await this.selection.choose(ids);
  }

  /** Covers the table and the details until `close` is called or the user goes to another view. */
  openPage<Props extends object>(component: Component<Props & { close: () => void }>, props: Props): void {
    this.page = place(component, { ...props, close: () => this.closePage() });
  }

  closePage(): void {
    if (!this.page) return;
    this.page = undefined;
    void this.focus('table');
  }

  /** Calls a method that changes the library, offers to undo it, and settles once the window shows it. */
  async change<Name extends ChangingMethod>(method: Name, input: InputOf<Name>): Promise<ResultOf<Name>> {
    const result = await this.call(method, input);
    const { change } = result as Changed;
    if (change) this.announce(change);
    await this.refresh();
    return result;
  }

  announce({ id, label }: Change): void {
    this.undoing.forgetUndone();
    this.toasts.show({ message: label, actions: [{ label: 'Undo', run: () => this.undo(id) }] });
  }

  undo(changeId?: number): Promise<void> {
    return this.undoing.undo(changeId);
  }

  /** Saves run in turn. Give a function where the new values build on the old, so that none is overwritten. */
  async saveSettings(
    changes: Partial<Settings> | ((settings: Settings) => Partial<Settings>),
  ): Promise<void> {
    const save = async (): Promise<void> => {
      const values = typeof changes === 'function' ? changes(this.settings) : changes;
      await this.call('settings.set', { values });
      await this.refresh();
    };
    await (this.#lastSave = this.#lastSave.then(save, save));
  }

  /** Starts something from an event handler, and tells the user if it fails. */
  attempt(action: () => unknown): void {
    new Promise((resolve) => resolve(action())).catch((error: unknown) => this.report(error));
  }

  report(error: unknown): void {
    const code = error instanceof CarrelError ? error.code : undefined;
    const actions =
      code === 'library-damaged' ? [{ label: 'Backups', run: () => this.run('backups.show') }] : [];
    this.toasts.show({
      message: messageOf(error),
      level: code === 'cancelled' || code === 'busy' ? 'info' : 'error',
      actions,
    });
  }

  run(commandId: string): void {
    this.runFound(() => this.commands.find((command) => command.id === commandId && isEnabled(command)));
  }

  /** A command acts on what the user has gone to, even if the engine has yet to say what is there. */
  runFound(find: () => Command | undefined): void {
    const [command, { pending }] = [find(), this.selection];
    if (pending && command && actsOnSelection(command)) this.attempt(() => pending.then(() => find()?.run()));
    else if (command) this.attempt(command.run);
  }

  /** Pops up the commands that name `menu`, and runs the one chosen. */
  async showMenu(menu: Place, at: Point): Promise<void> {
    const items = contextMenu(this.commands, menu, this.host.kind === 'desktop');
    const chosen = items.length > 0 && (await this.host.showMenu(items, at));
    if (chosen) this.run(chosen);
  }

  /** Paths for the files of a drop. Must be called while the event is being handled. */
  droppedPaths(transfer: DataTransfer): Promise<string[]> {
    return this.host
      .droppedPaths(transfer, (progress) => (this.activity = progress))
      .finally(() => (this.activity = undefined));
  }

  get #opened(): Opened {
    if (!this.#library) throw new Error('The library has not been opened yet.');
    return this.#library;
  }

  async #loadLibrary(): Promise<void> {
    const [overview, settings, entryTypes] = await Promise.all([
      this.call('library.overview', {}),
      this.call('settings.get', {}),
      this.call('references.types', {}),
    ]);
    this.#library = { overview, settings, entryTypes };
  }
}
