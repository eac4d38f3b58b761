import { checkLimit, limitExceeded } from '../../../limits/limit';
import { REGEX_BATCH_STEPS, REGEX_STEPS } from '../../../limits/regex';
import { fold } from '../pattern/case-folding';
import { includes } from '../pattern/code-points';
import type { Backreference } from '../pattern/tree';
import { anchorHolds } from './anchors';
import type { Loop, Probe, Program, Step } from './program';

const FAILED = -1;
const UNSET = -1;

let batchSteps = 0;

/** A batch ends when JavaScript gives way to the event loop. */
function chargeBatch(steps: number): void {
  if (batchSteps === 0) queueMicrotask(() => (batchSteps = 0));
  checkLimit(REGEX_BATCH_STEPS, (batchSteps += steps + 1));
}

function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** Where to resume after a failure. A greedy run resumes at each position from `at` back to `floor`. */
interface Choice {
  readonly step: Step;
  at: number;
  readonly floor: number;
  readonly undoLength: number;
}

/**
 * Finds the matches in one text, by backtracking as Java does. JavaScript's own engine would not serve: it cannot be
 * stopped, has no atomic groups, and treats captures in repetitions differently.
 */
export class Matcher {
  private readonly registers: number[];
  /** Pairs of a register and the value that it had. */
  private readonly undo: number[] = [];
  private readonly choices: Choice[] = [];
  private steps = 0;
  start = UNSET;
  end = 0;

  constructor(
    private readonly program: Program,
    private readonly input: string,
  ) {
    this.registers = Array<number>(program.registerCount).fill(UNSET);
  }

  /** Moves to the next match. After an empty one Java goes on one UTF-16 unit later, even inside a character. */
  find(): boolean {
    const stepsBefore = this.steps;
    let from = this.start === this.end ? this.end + 1 : this.end;
    let end = FAILED;
    this.rollBack(0);
    while (from <= this.input.length && (end = this.match(this.program.first, from)) === FAILED) {
      from += widthOf(this.input.codePointAt(from) ?? 0);
    }
    chargeBatch(this.steps - stepsBefore);
    if (end === FAILED) return false;
    this.start = from;
    this.end = end;
    return true;
  }

  /** The text of a group in the current match, or undefined if it took no part. */
  group(index: number): string | undefined {
    return index === 0 ? this.input.slice(this.start, this.end) : this.captured(index);
  }

  private captured(index: number): string | undefined {
    if (index > this.program.groupCount || this.registers[2 * index] === UNSET) return undefined;
    return this.input.slice(this.registers[2 * index], this.registers[2 * index + 1]);
  }

  private set(register: number, value: number): void {
    this.undo.push(register, this.registers[register]);
    this.registers[register] = value;
  }

  private rollBack(length: number): void {
    const { undo, registers } = this;
    while (undo.length > length) {
      const value = undo.pop() as number;
      registers[undo.pop() as number] = value;
    }
  }

  private offer(step: Step, at: number, floor: number = at): void {
    this.choices.push({ step, at, floor, undoLength: this.undo.length });
  }

  /** Gives the end of the first match from `at`. A failure leaves the registers as they were. */
  private match(first: Step, from: number, requiredEnd?: number): number {
    const { choices, input } = this;
    const [base, undoLength] = [choices.length, this.undo.length];
    let step = first;
    let at = from;
    for (;;) {
      if (++this.steps > REGEX_STEPS.maximum) throw limitExceeded(REGEX_STEPS);
      if (step.op === 'loop') {
        step = this.chooseInLoop(step, at);
        continue;
      }
      if (step.op !== 'done') {
        at = this.perform(step, at);
        step = step.next;
        if (at !== FAILED) continue;
      } else if (requiredEnd === undefined || at === requiredEnd) {
        choices.length = base;
        return at;
      }
      if (choices.length === base) break;
      const choice = choices[choices.length - 1];
      ({ step, at } = choice);
      this.rollBack(choice.undoLength);
      if (at <= choice.floor) choices.pop();
      else choice.at -= at - 2 >= choice.floor ? widthOf(input.codePointAt(at - 2) ?? 0) : 1;
    }
    this.rollBack(undoLength);
    return FAILED;
  }

  /** A turn that matched nothing is the last. */
  private chooseInLoop({ register, least, most, isLazy, turn, next }: Loop, at: number): Step {
    const count = this.registers[register];
    if (count >= most || this.registers[register + 1] === at) return next;
    if (count < least) return turn;
    this.offer(isLazy ? turn : next, at);
    return isLazy ? next : turn;
  }

  /** Gives the position after a step. */
  private perform(step: Exclude<Step, { op: 'done' | 'loop' }>, at: number): number {
    switch (step.op) {
      case 'run':
        return this.run(step, at);
      case 'fork':
        this.offer(step.other, at);
        return at;
      case 'mark':
        this.set(step.register, at);
        return at;
      case 'capture':
        this.set(2 * step.group, this.registers[step.register]);
        this.set(2 * step.group + 1, at);
        return at;
      case 'enter-loop':
        this.set(step.register, 0);
        this.set(step.register + 1, UNSET);
        return at;
      case 'turn':
        this.set(step.register, this.registers[step.register] + 1);
        this.set(step.register + 1, at);
        return at;
      case 'anchor':
        return anchorHolds(step.anchor, this.input, at, this.end) ? at : FAILED;
      case 'backreference':
        return this.matchAgain(step.reference, at);
      case 'atomic':
        return this.match(step.body, at);
      case 'lookahead':
        return (this.match(step.body, at) === FAILED) === step.isNegated ? at : FAILED;
      case 'lookbehind':
        return this.matchesBehind(step, at) === step.isNegated ? FAILED : at;
    }
  }

  private run({ set, least, most, next }: Extract<Step, { op: 'run' }>, from: number): number {
    let at = from;
    let previous = from;
    let floor = from;
    let count = 0;
    while (count < most && at < this.input.length) {
      const code = this.input.codePointAt(at) as number;
      if (!includes(set, code)) break;
      previous = at;
      at += widthOf(code);
      if (++count === least) floor = at;
    }
    this.steps += count;
    if (count > least) this.offer(next, previous, floor);
    return count < least ? FAILED : at;
  }

  private matchAgain({ group, caseRule }: Backreference, from: number): number {
    const earlier = this.captured(group);
    if (earlier === undefined) return FAILED;
    for (let offset = 0; offset < earlier.length; this.steps++) {
      const [wanted, found] = [earlier.codePointAt(offset) as number, this.input.codePointAt(from + offset)];
      if (found === undefined || fold(found, caseRule) !== fold(wanted, caseRule)) return FAILED;
      offset += widthOf(wanted);
    }
    return from + earlier.length;
  }

  private matchesBehind({ body, reach }: Probe, at: number): boolean {
    for (let from = at; from >= Math.max(0, at - reach); from--) {
      if (this.match(body, from, at) !== FAILED) return true;
    }
    return false;
  }
}
