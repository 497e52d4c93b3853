import { indentStart } from '../../text/lines.ts';
import type { Patch } from '../../text/patch.ts';
import { mergeFields } from './fields.ts';
import type { Fielded } from './fields.ts';
import { mergeLines, withMarkers } from './lines.ts';
import type { Outcome } from './lines.ts';
import { byName, matchAdditions, matchToBase } from './matching.ts';
import { innerComments } from './units.ts';
import type { Unit, Version } from './units.ts';

export interface MergeConflict {
  /** An entry's key; else `@string` and the macro's name, `@preamble`, `@comment` or `comment`. */
  key: string;
  /** Absent where the conflict is about the whole. */
  field?: string;
}

type Versions = Record<'base' | 'ours' | 'theirs', Version>;

/** What has to happen to our version. */
export interface MergePlan {
  replacements: Patch[];
  removals: Unit[];
  /** Their units that we lack. */
  additions: Set<Unit>;
  /** Our unit for each of theirs that both versions have. */
  counterparts: Map<Unit, Unit>;
  /** The units, of either side, that get markers. */
  disputed: Set<Unit>;
  conflicts: MergeConflict[];
}

export function planMerge(versions: Versions): MergePlan {
  return new Planner(versions).run();
}

class Planner {
  readonly #versions: Versions;
  /** The keys and macro names that our side has brought in. */
  readonly #claimed: Set<string>;
  readonly #plan: MergePlan = {
    replacements: [],
    removals: [],
    additions: new Set(),
    counterparts: new Map(),
    disputed: new Set(),
    conflicts: [],
  };

  constructor(versions: Versions) {
    this.#versions = versions;
    this.#claimed = new Set(versions.ours.units.map(byName).filter(Boolean));
    for (const unit of versions.base.units) this.#claimed.delete(byName(unit));
  }

  run(): MergePlan {
    const { base, ours, theirs } = this.#versions;
    const [inOurs, inTheirs] = [matchToBase(base.units, ours.units), matchToBase(base.units, theirs.units)];
    const ranks = new Map<Unit, number>();
    for (const [rank, old] of base.units.entries()) {
      const [mine, other] = [inOurs.get(old), inTheirs.get(old)];
      for (const unit of [mine, other]) if (unit) ranks.set(unit, rank);
      if (mine && other) this.#mergeBoth(old, mine, other);
      else if (mine && isUnchanged(mine, old)) this.#plan.removals.push(mine);
      else if (mine) this.#replace(mine, { ours: mine.source, theirs: '' });
      else if (other && !isUnchanged(other, old)) this.#addInConflict(other);
    }

    const twins = matchAdditions(ours.units, theirs.units, ranks);
    for (const other of theirs.units.filter((unit) => !ranks.has(unit))) {
      const mine = twins.get(other);
      if (mine) this.#mergeBoth(undefined, mine, other);
      else if (this.#claimed.has(byName(other))) this.#addInConflict(other, ['key']);
      else this.#plan.additions.add(other);
    }
    return this.#plan;
  }

  #mergeBoth(old: Unit | undefined, mine: Unit, other: Unit): void {
    this.#plan.counterparts.set(other, mine);
    if (other.source === old?.source || other.source === mine.source) return;
    const outcome = this.#outcomeOf(old, mine, other);
    // Two works under one key: whoever keeps both must get two whole entries.
    if (!old && outcome.fields?.includes('title') && outcome.fields.length > 1)
      return this.#replace(mine, { ours: mine.source, theirs: other.source, isWhole: true }, ['key']);
    const takesClaimedName = byName(other) !== byName(mine) && this.#claimed.has(byName(other));
    if (takesClaimedName) this.#replace(mine, { ...outcome, ours: mine.source }, ['key']);
    else this.#replace(mine, outcome, outcome.fields);
  }

  #outcomeOf(old: Unit | undefined, mine: Unit, other: Unit): Outcome & { fields?: string[] } {
    if (mine.source === old?.source) return { ours: other.source, theirs: other.source };
    const base = old && fielded(this.#versions.base, old);
    const ours = fielded(this.#versions.ours, mine);
    const theirs = fielded(this.#versions.theirs, other);
    if (ours && theirs && (base || !old)) {
      // Comments between fields are no field, so the side that changed them lends its layout.
      const [before, own, others] = [base, ours, theirs].map((each) =>
        each ? innerComments(each.text, each.block) : '',
      );
      if (others === before || others === own) return mergeFields(base, ours, theirs);
      if (own === before) {
        const mirrored = mergeFields(base, theirs, ours);
        return { ...mirrored, ours: mirrored.theirs, theirs: mirrored.ours };
      }
    }
    return old
      ? mergeLines(old.source, mine.source, other.source)
      : { ours: mine.source, theirs: other.source };
  }

  #replace(mine: Unit, outcome: Outcome, fields: string[] = []): void {
    const { start, end } = mine;
    if (outcome.ours === outcome.theirs) {
      this.#plan.replacements.push({ start, end, text: outcome.ours });
      return;
    }
    // Markers need lines of their own.
    const { text } = this.#versions.ours;
    const lineStart = indentStart(text, start);
    const indented = (source: string): string => source && text.slice(lineStart ?? start, start) + source;
    const marked = withMarkers({
      ...outcome,
      ours: indented(outcome.ours),
      theirs: indented(outcome.theirs),
    });
    const lineEnd = end < text.length && text[end] !== '\n' ? '\n' : '';
    this.#plan.replacements.push({
      start: lineStart ?? start,
      end,
      text: (lineStart === undefined ? '\n' : '') + marked + lineEnd,
    });
    this.#report(mine, fields);
  }

  #addInConflict(other: Unit, fields: string[] = []): void {
    this.#plan.additions.add(other);
    this.#report(other, fields);
  }

  #report(unit: Unit, fields: string[]): void {
    this.#plan.disputed.add(unit);
    const key = labelOf(unit);
    const named = unit.block.kind === 'entry' ? new Set(fields) : new Set<string>();
    if (named.size === 0) this.#plan.conflicts.push({ key });
    for (const field of named) this.#plan.conflicts.push({ key, field });
  }
}

/** A new layout is no reason to keep what the other side has deleted. */
function isUnchanged(unit: Unit, old: Unit): boolean {
  return unit.name === old.name && unit.content === old.content;
}

function fielded({ text }: Version, { block }: Unit): Fielded | undefined {
  return (block.kind === 'entry' || block.kind === 'string') && !block.damaged ? { text, block } : undefined;
}

function labelOf({ block, name }: Unit): string {
  if (block.kind === 'entry' || block.kind === 'unreadable') return name;
  if (block.kind === 'string') return `@string ${name}`;
  return block.kind === 'text' ? 'comment' : `@${block.kind}`;
}
