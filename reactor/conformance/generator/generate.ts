import type { Question } from '../case.ts';
import { factories } from './factories.ts';
import { flux, label, main, mono, plan, resetLabels, type Part } from './parts.ts';
import { int, pick, reseed } from './random.ts';
import { batching, discarding, fluxEnds, fluxStages, fluxToMono, monoEnds, monoStages } from './stages.ts';

/** How many cases to make. */
export interface Amounts {
  /** Rounds of every operator on its own. */
  readonly perOperator: number;
  /** Chains of two or three operators, with `hide()` between them so that each one's demand is its own. */
  readonly chains: number;
  /** Chains on a fuseable source, with nothing between the stages. */
  readonly fused: number;
}

const fluxStage: Part = () => pick(...fluxStages)();

function chainStage(joint: string): string {
  return pick<Part>(
    ...Array<Part>(5).fill(fluxStage),
    () => [pick(...batching)(), 'map(batch => sum(batch))'].join(joint),
    () => [pick(...fluxToMono)(), pick(...monoStages)(), 'flux()'].join(joint),
  )();
}

function chain(source: string, joint: string, length: number): string {
  return [source, ...Array.from({ length }, () => chainStage(joint))].join(joint);
}

/** A source that offers fusion, with a probe that shows when its values are made. */
function fuseableSource(): string {
  const values = (): string => Array.from({ length: int(2, 6) }, () => int(1, 9)).join(', ');
  const source = pick<Part>(
    () => `Flux.range(1, ${int(0, 8)})`,
    () => `Flux.range(1, ${int(35, 70)})`,
    () => `Flux.just(${int(1, 9)})`,
    () => `Flux.just(${values()})`,
    () => `Flux.fromIterable(list(${values()}))`,
    () => `${flux()}.onBackpressureBuffer()`,
    () => `${flux()}.publishOn(Schedulers.parallel())`,
  )();
  const probe = pick('', '', `.map(x => note("${label()}-made", x))`, `.doOnNext(x => note("${label()}-made", x))`);
  return source + probe;
}

/** Random pipelines, always the same ones for the same seed. */
export function generate(seed: number, { perOperator, chains, fused }: Amounts): Question[] {
  const questions: Question[] = [];
  function add(group: string, build: Part): void {
    resetLabels();
    const pipeline = build();
    questions.push({ id: `${group}-${questions.length + 1}`, plan: plan(), pipeline });
  }

  reseed(seed);
  for (let round = 0; round < perOperator; round++) {
    for (const stage of [...fluxStages, ...batching, ...fluxToMono, ...fluxEnds])
      add('flux', () => `${main()}.${stage()}`);
    for (const stage of [...monoStages, ...monoEnds]) add('mono', () => `${mono()}.${stage()}`);
    for (const factory of factories) add('factory', factory);
    for (const stage of discarding) add('discard', () => `discards(Flux.from(${flux()}.${stage()}))`);
  }
  for (let made = 0; made < chains; made++) add('chain', () => chain(flux(), '.hide().', int(2, 3)));
  for (let made = 0; made < fused; made++) add('fused', () => chain(fuseableSource(), '.', int(1, 2)));
  return questions;
}
