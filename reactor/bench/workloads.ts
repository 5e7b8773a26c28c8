// What is measured. Every workload boils down to one number, on which all contenders must agree.

export const CONTENDERS = {
  fluxlings: 'Fluxlings',
  rxjs: 'RxJS',
  most: 'most',
  generators: 'Generators',
  loop: 'Loop',
} as const;
export type Contender = keyof typeof CONTENDERS;

/** Runs a pipeline over `size` elements and gives its result. */
export type Program = (size: number) => number | Promise<number>;

export type MainProgram = 'chain' | 'flatMap' | 'concatMap' | 'singles' | 'zip' | 'subscriptions' | 'batches';
const OTHER_PROGRAMS = [
  'scan',
  'skipTake',
  'takeWhile',
  'distinct',
  'distinctUntilChanged',
  'doOnNext',
  'handle',
  'collectList',
  'buffer',
  'merge',
  'concat',
  'onErrorResume',
  'materialize',
  'switchMap',
  'combineLatest',
  'groupBy',
  'share',
  'sink',
  'create',
  'createChain',
  'createShare',
  'monoChain',
] as const;
export type OtherProgram = (typeof OTHER_PROGRAMS)[number];

export interface Workload {
  readonly id: string;
  readonly title: string;
  readonly program: MainProgram | OtherProgram;
  readonly size: number;
  readonly peers: readonly Contender[];
}

const MILLION = 1_000_000;
/** For RxJS's `zip` and most's `chain` to single values, whose time grows faster than the size. */
const FEW = 20_000;
const ALL: Contender[] = ['rxjs', 'most', 'generators', 'loop'];
const allBut = (peer: Contender): Contender[] => ALL.filter((other) => other !== peer);

export const MAIN_WORKLOADS: readonly Workload[] = [
  { id: 'a', title: '(a) range, filter, map, reduce', program: 'chain', size: MILLION, peers: ALL },
  { id: 'b', title: '(b) 1,000 × 1,000 flatMap', program: 'flatMap', size: MILLION, peers: ALL },
  { id: 'c', title: '(c) 1,000 × 1,000 concatMap', program: 'concatMap', size: MILLION, peers: ALL },
  { id: 'd', title: '(d) flatMap to single values', program: 'singles', size: MILLION, peers: allBut('most') },
  { id: 'd-small', title: '(d) at 20,000', program: 'singles', size: FEW, peers: ALL },
  { id: 'e', title: '(e) zip of two ranges', program: 'zip', size: MILLION, peers: allBut('rxjs') },
  { id: 'e-small', title: '(e) at 20,000', program: 'zip', size: FEW, peers: ALL },
  { id: 'f', title: '(f) 100,000 subscriptions', program: 'subscriptions', size: 100_000, peers: ALL },
  { id: 'g', title: '(g) as (a), 32 at a time', program: 'batches', size: MILLION, peers: allBut('generators') },
];

const OTHER_WORKLOADS: readonly Workload[] = OTHER_PROGRAMS.map((program) => ({
  id: program,
  title: program,
  program,
  size: program === 'monoChain' ? 50_000 : 500_000,
  peers: ['rxjs'],
}));

/** The main workloads and many other operators, against RxJS alone. */
export const CROWD: readonly Workload[] = [
  ...MAIN_WORKLOADS.filter(({ id }) => id !== 'd-small' && id !== 'e').map((main): Workload => ({
    ...main,
    peers: ['rxjs'],
  })),
  ...OTHER_WORKLOADS,
];

/** The length of each inner sequence, where a workload nests them. */
export const INNER = 1000;

export const isEven = (value: number): boolean => value % 2 === 0;
export const addOne = (value: number): number => value + 1;
export const add = (one: number, other: number): number => one + other;
