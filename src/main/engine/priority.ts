import { constants, getPriority, setPriority } from 'node:os';

/**
 * Lets the window and the engine go first: a process then gets about a tenth of a busy core, and all of an idle one.
 * On Linux it holds only for the threads that the process starts afterwards.
 */
export function giveWay(processId: number): void {
  setPriority(processId, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
}
