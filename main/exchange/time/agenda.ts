import type { Instant } from '#shared/units/time';
import { expectDefined } from '../collections';
import type { Steps } from '../steps';

/** Plain data and not a closure, so that it can be saved with the session. */
export interface Appointment {
  readonly at: Instant;
  readonly task: string;
  readonly subject: string;
}

/** Everything that is due to happen. Appointments for the same moment run in the order they were made. */
export class Agenda {
  private appointments: Appointment[] = [];
  private readonly tasks = new Map<string, (subject: string) => Steps | undefined>();

  get nextAt(): Instant {
    return this.appointments[0]?.at ?? Infinity;
  }

  define(task: string, run: (subject: string) => void): void {
    this.tasks.set(task, (subject) => void run(subject));
  }

  defineInSteps(task: string, steps: () => Steps): void {
    this.tasks.set(task, steps);
  }

  schedule(at: Instant, task: string, subject = ''): void {
    const index = this.appointments.findLastIndex((other) => other.at <= at) + 1;
    this.appointments.splice(index, 0, { at, task, subject });
  }

  has(task: string, subject: string): boolean {
    return this.appointments.some((other) => other.task === task && other.subject === subject);
  }

  /** Drops a task's appointments: for one subject, or for all. */
  cancel(task: string, subject?: string): void {
    this.appointments = this.appointments.filter(
      (other) => other.task !== task || (subject !== undefined && other.subject !== subject),
    );
  }

  /** A long task is only begun: the caller must run its steps. */
  runNext(): Steps | undefined {
    const { task, subject } = expectDefined(this.appointments.shift(), 'its next appointment');
    return expectDefined(this.tasks.get(task), `the task ${task}`)(subject);
  }

  save(): Appointment[] {
    return [...this.appointments];
  }

  load(saved: readonly Appointment[]): void {
    this.appointments = [...saved];
  }
}
