const MOST_SHOWN = 3;

export interface Toast {
  message: string;
  /** An error stays until it is dismissed. */
  level?: 'info' | 'error';
  actions?: { label: string; run: () => unknown }[];
  /** It is dismissed as soon as this is true. */
  isOver?: () => boolean;
}

export class Toasts {
  shown = $state.raw<Toast[]>([]);

  /** News takes the place of earlier news, so that a run of edits does not pile up. An error leaves it, with its Undo. */
  show(toast: Toast): void {
    const kept = this.shown.filter(
      ({ level, message }) => [level, toast.level].includes('error') && message !== toast.message,
    );
    this.shown = [...kept, toast].slice(-MOST_SHOWN);
  }

  dismiss(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }
}
