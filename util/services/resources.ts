// Things that have to be given back after use.
import type { Flux, Mono } from '../../reactor/index.ts';
import { pretendMono, type CallLog } from './pretend.ts';
import { after } from './scripted.ts';

/** An open file. Closing it takes no time. */
export interface OpenFile {
  lines(): Flux<string>;
  close(): void;
}

/** A database connection. Closing it takes time, and happens only if the Mono is subscribed to. */
export interface DatabaseConnection {
  rows(): Flux<string>;
  close(): Mono<void>;
}

/** A transaction that has begun. Each step happens only if its Mono is subscribed to. */
export interface Transaction {
  /** Emits a receipt. */
  move(amount: number): Mono<string>;
  commit(): Mono<void>;
  rollback(): Mono<void>;
}

type TransactionStep = keyof Transaction;

/** A transaction whose steps take 100 ms each. `steps` remembers them, and the one named `failing` fails. */
export function pretendTransaction(failing?: TransactionStep): Transaction & { steps: CallLog<TransactionStep> } {
  const steps = pretendMono((step: TransactionStep) =>
    after<void>(100, step === failing ? new Error(`${step} failed`) : undefined),
  );
  return {
    steps,
    move: (amount) => steps('move').thenReturn(`moved ${amount}`),
    commit: () => steps('commit'),
    rollback: () => steps('rollback'),
  };
}
